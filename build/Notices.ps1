# Collects the licence of everything that the package bundles, from the packages that the lock files name.

function Write-Notices([string] $path) {
    # The grammars' node-* dependencies serve native bindings, which are not bundled.
    $grammars = @(Get-NpmNotices "$Root/grammars" | Where-Object { $_.Name -notlike 'node-*' })
    $notices = @(Get-NuGetNotices) + @(Get-NpmNotices $Root) + $grammars
    $rule = '=' * 80
    $sections = foreach ($notice in $notices) {
        $texts = @($notice.Files | ForEach-Object { (Get-Content -LiteralPath $_.FullName -Raw).Trim() })
        if (-not ($notice.Files | Where-Object Name -Match 'licen[cs]e|copying')) {
            $texts = @(Get-StandardLicence $notice) + $texts
        }

        "$rule`n$($notice.Name)`n$rule`n`n$($texts -join "`n`n")`n"
    }

    Set-Content -LiteralPath $path -Value (@("CodeCity bundles the following software.`n") + $sections)
}

function Find-LicenceFiles([string] $folder, [int] $depth) {
    @(Get-ChildItem -LiteralPath $folder -File -Depth $depth |
        Where-Object Name -Match '(licen[cs]e|copying|notices?)(\.(md|txt))?$' | Sort-Object FullName)
}

# For a package that names its licence without holding the text.
function Get-StandardLicence([hashtable] $notice) {
    $text = "$Root/build/licences/$($notice.Licence -replace ' WITH ', '-').txt"
    if (-not (Test-Path -LiteralPath $text)) {
        throw "$($notice.Name) holds no text of its licence, '$($notice.Licence)'. Add it to build/licences."
    }

    (Get-Content -LiteralPath $text -Raw).Trim().Replace('{copyright}', $notice.Copyright)
}

function Get-NuGetNotices {
    $assets = Get-Content -LiteralPath "$Artifacts/obj/CodeCity.Cli/project.assets.json" -Raw | ConvertFrom-Json -AsHashtable
    foreach ($library in $assets.libraries.GetEnumerator() | Where-Object { $_.Value.type -eq 'package' }) {
        $folder = $assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $library.Value.path } |
            Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
        $about = ([xml](Get-Content (Join-Path $folder '*.nuspec') -Raw)).package.metadata
        @{
            Name      = $library.Key -replace '/', ' '
            Files     = Find-LicenceFiles $folder -depth 1
            Licence   = $about['license']?.InnerText
            Copyright = $about['copyright']?.InnerText ?? "Copyright (c) $($about.authors)"
        }
    }
}

function Get-NpmNotices([string] $folder) {
    $lock = Get-Content -LiteralPath "$folder/package-lock.json" -Raw | ConvertFrom-Json -AsHashtable
    foreach ($package in $lock.packages.GetEnumerator() | Where-Object { $_.Key -and -not $_.Value['dev'] }) {
        $name = $package.Key -replace '^.*node_modules/'
        @{
            Name      = "$name $($package.Value.version)"
            Files     = Find-LicenceFiles (Join-Path $folder $package.Key) -depth 0
            Licence   = $package.Value['license']
            Copyright = "Copyright (c) the authors of $name"
        }
    }
}
