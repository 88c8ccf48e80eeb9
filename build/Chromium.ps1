# Finds or installs the browser for the tests, and names it in CODECITY_CHROMIUM.

function Find-Chromium {
    $names = 'chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'
    if (-not $env:CODECITY_CHROMIUM) {
        $env:CODECITY_CHROMIUM = Get-Command $names -CommandType Application -ErrorAction Ignore |
            Select-Object -First 1 -ExpandProperty Source
    }

    [bool]$env:CODECITY_CHROMIUM
}

# Root on Debian, as in a container, gets the system's package, which brings its libraries. That installs beside the
# build, so this returns a job to wait for, or nothing.
function Start-Chromium {
    if ((Find-Chromium) -or -not $IsLinux -or -not [Environment]::IsPrivilegedProcess -or
        -not (Select-String '^ID=debian$' /etc/os-release -Quiet -ErrorAction Ignore)) {
        return
    }

    Start-ThreadJob {
        sh -c 'apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-liberation' 2>&1
    }
}

function Complete-Chromium($installing) {
    $log = $installing ? (Receive-Job $installing -Wait -AutoRemoveJob) : @()
    if (-not (Find-Chromium)) {
        $log | Write-Host
        Invoke-Program npx playwright install --only-shell chromium
    }
}
