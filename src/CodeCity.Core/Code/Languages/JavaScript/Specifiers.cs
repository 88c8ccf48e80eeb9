using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Finds the file or the package that a module specifier names.</summary>
internal sealed class Specifiers(Codebase codebase)
{
    private readonly ModuleFiles _files = new(codebase);

    public Resolution Resolve(SourceFile from, string specifier) => specifier.StartsWith('.')
        ? Resolution.To(_files.FileOrIndex(Paths.Join(from.Folder, specifier), ModuleFiles.IsTyped(from.Path)))
        : Resolution.External(string.Join('/', specifier.Split('/').Take(specifier.StartsWith('@') ? 2 : 1)));
}
