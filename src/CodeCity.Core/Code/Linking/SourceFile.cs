using CodeCity.Code.Facts;

namespace CodeCity.Code.Linking;

/// <summary>A file that was parsed. Its symbols are unpacked when they are first asked for.</summary>
internal sealed class SourceFile(string path, byte[] packed)
{
    private Dictionary<(int Scope, string Name), List<Entity>>? _declared;

    public string Path => path;

    /// <summary>Empty, or ending in a slash.</summary>
    public string Folder { get; } = Paths.FolderOf(path);

    public FileFacts Facts { get; } = FactsReader.Facts(packed);

    public FileSymbols Symbols => field ??= FactsReader.Symbols(packed);

    /// <summary>Every definition, in the order of the text.</summary>
    public IEnumerable<Entity> Entities =>
        Enumerable.Range(0, Symbols.Definitions.Length).Select(index => new Entity(this, index));

    /// <summary>The definitions of that name directly in a scope. 0 is the file's own.</summary>
    public IReadOnlyList<Entity> Declared(int scope, string name)
    {
        if (_declared is null)
        {
            // The resolvers of two scans may share a file, so the other must not see this half filled.
            Dictionary<(int, string), List<Entity>> declared = [];
            foreach (var entity in Entities.Where(entity => entity.Definition!.Owner < 0))
            {
                var key = (entity.Definition!.Scope, entity.Definition.Name);
                declared.TryAdd(key, []);
                declared[key].Add(entity);
            }

            _declared = declared;
        }

        return _declared.TryGetValue((scope, name), out var found) ? found : Array.Empty<Entity>();
    }

    /// <summary>The definitions that a scope lies in, innermost first.</summary>
    public IEnumerable<Entity> Around(int scope)
    {
        for (; scope > 0; scope = Symbols.Scopes[scope].Parent)
        {
            if (Symbols.Scopes[scope].Definition is >= 0 and var index)
            {
                yield return new Entity(this, index);
            }
        }
    }

    public override string ToString() => path;
}
