#Requires -Version 7.4
# Arguments are read from $args, since a param block would take the tool's own flags for itself.
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$Usage = @'
./build.sh [run] [PATH] [FLAGS]   Build, and open PATH or this repository as a city
./build.sh test                   Lint, type-check and run every test
./build.sh format                 Format the C# and the TypeScript
./build.sh generate               Rewrite the manifest's schema and TypeScript types from the C# records
./build.sh pack [RID... | all]    Write the tool's and the library's packages to artifacts/packages
./build.sh bench [REPO] [FLAGS]   Time the packed scanner beside its baselines
./build.sh bench-page             Measure the page in a browser
./build.sh bench-code KIND=DIR... Compare imports and calls with other tools
./build.sh bench-insights REPO... Compare coupling and owners with what git log gives
'@

$Root = $PSScriptRoot
$Artifacts = Join-Path $Root 'artifacts'
$Caller = $env:CODECITY_CALLER ?? $PWD.Path
$Exe = $IsWindows ? '.exe' : ''
$env:DOTNET_NOLOGO = '1'
$env:DOTNET_CLI_TELEMETRY_OPTOUT = '1'

. "$Root/build/Test.ps1"
. "$Root/build/Pack.ps1"

# Runs a program, and fails if it does.
function Invoke-Program {
    $program, $arguments = $args
    $arguments = @($arguments | Where-Object { $null -ne $_ })
    & $program @arguments
    if ($LASTEXITCODE -ne 0) {
        throw "$program $arguments ended with code $LASTEXITCODE."
    }
}

# Building the server also installs the page's packages, and bundles the page.
function Build-Project([string] $project) {
    Invoke-Program dotnet build $project --verbosity quiet '-p:RestoreLockedMode=true'
}

function Get-Built([string] $project, [string] $name = $project) {
    Join-Path $Artifacts "bin/$project/debug/$name$Exe"
}

# Paths that the user typed are relative to where they stood.
function Invoke-AsCaller {
    Push-Location -LiteralPath $Caller
    try {
        Invoke-Program @args
    }
    finally {
        Pop-Location
    }
}

$command, $rest = $args
$rest = @($rest | Where-Object { $null -ne $_ })
Push-Location -LiteralPath $Root
try {
    switch ($command ?? 'run') {
        'run' {
            Build-Project src/CodeCity.Cli
            if ($rest.Count -eq 0 -or $rest[0].StartsWith('-')) {
                $rest = @($Root) + $rest
            }

            Invoke-AsCaller (Get-Built CodeCity.Cli codecity) @rest
        }
        'test' { Test-Everything }
        'format' {
            Build-Project CodeCity.sln
            Invoke-Program dotnet format CodeCity.sln --no-restore
            Invoke-Program npm run format
        }
        'generate' {
            Build-Project tests/CodeCity.Core.Tests
            $env:CODECITY_GENERATE = '1'
            Invoke-Program (Get-Built CodeCity.Core.Tests) -method '*.The_schema_follows_the_records'
            Invoke-Program node build/manifest-types.mjs
        }
        'pack' { New-Packages $rest }
        'bench' {
            $tool = Install-PackedTool
            Build-Project tests/CodeCity.Bench
            Invoke-AsCaller (Get-Built CodeCity.Bench) $tool (Join-Path $Artifacts 'bench') @rest
        }
        'bench-page' {
            $env:CODECITY_BIN = Install-PackedTool
            Complete-Chromium (Start-Chromium)
            Invoke-Program npx playwright test --config tests/bench-page @rest
        }
        'bench-insights' { Invoke-AsCaller node "$Root/tests/bench-insights/check.mjs" (Install-PackedTool) @rest }
        'bench-code' { Invoke-AsCaller node "$Root/tests/bench-code/run.mjs" (Install-PackedTool) @rest }
        { $_ -in 'help', '--help', '-h' } { $Usage }
        default { throw "There is no command '$command'.`n$Usage" }
    }
}
catch {
    [Console]::Error.WriteLine($_.Exception.Message)
    exit 1
}
finally {
    Pop-Location
}
