using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Finds the file or the package that a module specifier names.</summary>
internal sealed class Specifiers
{
    private readonly Codebase _codebase;
    private readonly ModuleFiles _files;
    private readonly TsConfigs _configs;
    private readonly Dictionary<SourceFile, TsConfig?> _configOf = [];
    private readonly Dictionary<Question, Resolution> _answers = [];

    public Specifiers(Codebase codebase)
    {
        (_codebase, _files, Packages) = (codebase, new ModuleFiles(codebase), new Packages(codebase));
        _configs = new TsConfigs(codebase, Packages);
        PackageFiles = new PackageFiles(_files, _configs);
    }

    public Packages Packages { get; }

    public PackageFiles PackageFiles { get; }

    public Resolution Resolve(SourceFile from, string specifier, bool isRequire)
    {
        if (!_configOf.TryGetValue(from, out var config))
        {
            _configOf[from] = config = _configs.Of(from);
        }

        // Bundlers take `?raw` and `#id` off the end, though a folder may have a `#` in its name.
        var end = specifier.IndexOfAny(['?', '#'], 1) is >= 0 and var at && specifier[at - 1] != '/'
            ? at
            : specifier.Length;
        var question = new Question(from.Folder, specifier[..end], ModuleFiles.IsTyped(from.Path), isRequire, config);
        return _answers.GetValueOrDefault(question) ?? (_answers[question] = Answer(question));
    }

    private static bool IsPackageName(string name) =>
        name is ['@', not '/', ..] ? name.Contains('/') : name is [var first, ..] && char.IsAsciiLetterOrDigit(first);

    private Resolution Answer(Question question)
    {
        var (folder, specifier, _, _, config) = question;
        if (specifier is "." or ".." or ['.', '/', ..] or ['.', '.', '/', ..])
        {
            return Resolution.To(Relative(question));
        }

        var alias = config?.Alias(specifier);
        var targets = alias?.Targets ?? [];
        var based = config?.BaseUrl is { } baseUrl ? Paths.Join(baseUrl, specifier) : null;
        var found = targets.Append(based).Select(each => Load(each, question));
        if (found.FirstOrDefault(each => each is not null) is { } path)
        {
            return Resolution.To(path);
        }

        var resolution = specifier[0] switch
        {
            '#' => Private(question),
            '$' => SvelteKit(question),
            _ => Bare(question),
        };
        // An alias that leads nowhere is a broken path, unless a package of that name is really asked for.
        return resolution.Package is { } name && alias is { Pattern: not "*" }
            && !Packages.Above(folder).Any(package => package.Wants(name).Any())
                ? Resolution.Unresolved
                : resolution;
    }

    private string? Relative(Question question)
    {
        if (Paths.Join(question.Folder, question.Specifier) is not { } path)
        {
            return null;
        }

        if (Paths.NameOf(question.Specifier) is "" or "." or "..")
        {
            return LoadFolder(path, question);
        }

        var roots = question.Config?.RootDirs ?? [];
        return Load(path, question) ?? roots.Where(root => path.StartsWith(root, StringComparison.Ordinal))
            .SelectMany(own => roots.Select(other => Load(other + path[own.Length..], question)))
            .FirstOrDefault(found => found is not null);
    }

    private string? Load(string? path, Question question) =>
        path is null ? null : _files.File(path, question.IsTyped) ?? LoadFolder(path, question);

    private string? LoadFolder(string path, Question question) =>
        (Packages.At(Paths.AsFolder(path)) is { } package
            ? package.Mains.Select(main => PackageFiles.Source(package, main)).FirstOrDefault(each => each is not null)
            : null)
        ?? _files.Index(path, question.IsTyped);

    private Resolution Private(Question question)
    {
        var package = Packages.Above(question.Folder).FirstOrDefault();
        return package?.Imported(question.Specifier, question.Conditions)
            .Select(target => target.StartsWith('.')
                ? Resolution.To(PackageFiles.Source(package, target))
                : Bare(question with { Folder = package.Folder, Specifier = target }))
            .FirstOrDefault(resolution => !resolution.IsUnresolved) ?? Resolution.Unresolved;
    }

    /// <summary>The tsconfig that declares these is generated, and never committed.</summary>
    private Resolution SvelteKit(Question question)
    {
        var (name, subpath) = Package.Split(question.Specifier);
        return _codebase.Nearest(question.Folder, "svelte.config.js") is not { } config ? Resolution.Unresolved
            : name == "$lib" ? Resolution.To(Load(Paths.Join(Paths.FolderOf(config) + "src/lib/", subpath), question))
            : name is "$app" or "$env" or "$service-worker" ? Resolution.External("@sveltejs/kit")
            : Resolution.Unresolved;
    }

    private Resolution Bare(Question question)
    {
        var (name, subpath) = Package.Split(question.Specifier);
        if (name is "http:" or "https:")
        {
            return Resolution.External(string.Join('/', question.Specifier.Split('/').Take(3)));
        }

        return !IsPackageName(name) ? Resolution.Unresolved
            : !NodeModules.Has(name) && Packages.Local(question.Folder, name) is { } package
                ? Resolution.To(PackageFiles.Entry(package, subpath, question.Conditions))
                : Resolution.External(name.StartsWith("data:", StringComparison.Ordinal) ? "data:" : name);
    }

    private sealed record Question(string Folder, string Specifier, bool IsTyped, bool IsRequire, TsConfig? Config)
    {
        public string[] Conditions =>
            ["source", "node", IsRequire ? "require" : "import", .. Config?.CustomConditions ?? []];
    }
}
