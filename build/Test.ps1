# The `test` command: every check runs even if an earlier one fails, and the last line counts them all.

. "$PSScriptRoot/Chromium.ps1"

function Test-Everything {
    $reports = Join-Path $Artifacts 'test-reports'
    Remove-Item -LiteralPath $reports -Recurse -Force -ErrorAction Ignore
    $null = New-Item $reports -ItemType Directory
    $tally = @{ Passed = 0; Failed = 0 }

    $chromium = Start-Chromium
    Test-Step $tally 'Build' { Build-Project CodeCity.sln }
    if ($tally.Failed -eq 0) {
        Test-Step $tally 'dotnet format' { Invoke-Program dotnet format CodeCity.sln --no-restore --verify-no-changes }
        Test-Step $tally 'Biome' { Invoke-Program npm run --silent lint }
        Test-Step $tally 'tsc' { Invoke-Program npm run --silent typecheck }
        Test-Step $tally 'Generated types' { Invoke-Program node build/manifest-types.mjs --check }
        foreach ($project in (Get-ChildItem tests -Directory -Filter '*.Tests').Name) {
            $report = Join-Path $reports "$project.xml"
            Test-Step $tally $project -Report $report { Invoke-Program (Get-Built $project) -noLogo -result-junit $report }
        }

        $report = Join-Path $reports 'vitest.xml'
        Test-Step $tally 'Vitest' -Report $report {
            Invoke-Program npx vitest run --reporter=dot --reporter=junit "--outputFile.junit=$report"
        }

        $env:PLAYWRIGHT_JUNIT_OUTPUT_FILE = Join-Path $reports 'browser.xml'
        Test-Step $tally 'Browser' -Report $env:PLAYWRIGHT_JUNIT_OUTPUT_FILE {
            Complete-Chromium $chromium
            Invoke-Program npx playwright test '--reporter=list,junit'
        }
    }

    Write-Host "`n$($tally.Passed) passed, $($tally.Failed) failed"
    exit ($tally.Failed -eq 0 ? 0 : 1)
}

# The tests are counted from the step's JUnit report. A step that fails with no failed test counts as one failure.
function Test-Step([hashtable] $tally, [string] $title, [scriptblock] $step, [Alias('Report')] [string] $junit) {
    Write-Host "`n== $title"
    $watch = [Diagnostics.Stopwatch]::StartNew()
    $failed = 0
    try {
        & $step
    }
    catch {
        Write-Host $_.Exception.Message
        $failed = 1
    }

    if ($junit) {
        $cases = [xml]((Test-Path -LiteralPath $junit) ? (Get-Content -LiteralPath $junit -Raw) : '<none/>')
        $passed = $cases.SelectNodes('//testcase[not(failure or error or skipped)]').Count
        $failed = [Math]::Max($failed, $cases.SelectNodes('//testcase[failure or error]').Count)
        $failed = [Math]::Max($failed, [int]($passed -eq 0))
        $tally.Passed += $passed
    }

    $tally.Failed += $failed
    Write-Host "== $title $($failed ? 'FAILED' : 'passed') in $([int]$watch.Elapsed.TotalSeconds) s"
}
