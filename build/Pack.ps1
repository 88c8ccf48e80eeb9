# The `pack` command. The package CodeCity only points to one package for each platform, which holds the tool.
# CodeCity.Core is the library.

. "$PSScriptRoot/Notices.ps1"

$Packages = Join-Path $Artifacts 'packages'
$Platforms = 'linux-x64', 'linux-arm64', 'osx-x64', 'osx-arm64', 'win-x64', 'win-arm64'

function Get-OwnPlatform {
    $system = $IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux'
    "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
}

function New-Packages([string[]] $wanted) {
    $wanted = $wanted -contains 'all' ? $Platforms : $wanted ? $wanted : (Get-OwnPlatform)
    foreach ($unknown in $wanted | Where-Object { $_ -notin $Platforms }) {
        throw "There is no package for '$unknown'. The platforms are $($Platforms -join ', ')."
    }

    # The locked build fixes the versions, and fetches the packages whose notices are collected.
    Build-Project src/CodeCity.Cli
    Write-Notices (Join-Path $Artifacts 'THIRD-PARTY-NOTICES.txt')
    Remove-Item -LiteralPath $Packages -Recurse -Force -ErrorAction Ignore
    $flags = '--output', $Packages, '--verbosity', 'quiet', '-p:Packing=true',
        "-p:ToolPlatforms=$($wanted -join ' ')", "-p:ArtifactsPath=$(Join-Path $Artifacts 'pack')"
    Invoke-Program dotnet pack src/CodeCity.Cli @flags
    Invoke-Program dotnet pack src/CodeCity.Core @flags
    Get-ChildItem -LiteralPath $Packages | ForEach-Object { Write-Host $_.FullName }
}

# Packs and installs the tool under artifacts, and returns its path.
function Install-PackedTool {
    New-Packages | Write-Host
    $folder = Join-Path $Artifacts 'tool'
    Remove-Item -LiteralPath $folder -Recurse -Force -ErrorAction Ignore
    Invoke-Program dotnet tool install CodeCity --source $Packages --tool-path $folder | Write-Host
    (Get-Command (Join-Path $folder 'codecity')).Source
}
