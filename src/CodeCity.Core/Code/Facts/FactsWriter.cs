namespace CodeCity.Code.Facts;

/// <summary>
/// Packs a file's facts. They are always packed, so that a scan with a cache and one without read the same bytes, and
/// so that symbols nobody asks for stay small.
/// </summary>
internal sealed class FactsWriter() : BinaryWriter(new MemoryStream(), System.Text.Encoding.UTF8)
{
    private readonly Dictionary<string, int> _strings = [];

    public static byte[] Pack(FileFacts facts, FileSymbols symbols)
    {
        using var writer = new FactsWriter();
        writer.Numbers(facts.Functions, facts.Complexity, facts.CodeLines, facts.CommentLines);
        writer.List(facts.Imports, writer.Add);
        writer.List(facts.Notes, writer.Add);
        writer.List(symbols.Scopes, scope => writer.Numbers(scope.Parent, scope.Definition, (int)scope.Kind));
        writer.List(symbols.Definitions, writer.Add);
        writer.List(symbols.References, writer.Add);
        return ((MemoryStream)writer.BaseStream).ToArray();
    }

    private void Add(Import import)
    {
        Text(import.Source);
        Add(import.Place);
        List(import.Prefixes, Text);
        Numbers(import.Scope);
        List(import.Tags, Text);
        Text(import.Name);
        Text(import.Alias);
        Add(import.NamePlace);
    }

    private void Add(Note note)
    {
        Text(note.Key);
        Text(note.Text);
        Numbers(note.Line, note.Scope);
    }

    private void Add(Definition definition)
    {
        Text(definition.Name);
        Numbers((int)definition.Kind);
        Add(definition.Place);
        Numbers(definition.Scope);
        List(definition.Tags, Text);
        Add(definition.End);
        Numbers(definition.Inside, definition.Declared, definition.Value, definition.Owner, definition.Bases.Length);
        Numbers(definition.Bases);
        Numbers(definition.Parameters, definition.OptionalParameters, definition.Complexity);
    }

    private void Add(Reference reference)
    {
        Text(reference.Name);
        Numbers((int)reference.Kind);
        Add(reference.Place);
        Numbers(reference.Scope, reference.Receiver, reference.Arguments, reference.TypeArguments.Length);
        Numbers(reference.TypeArguments);
    }

    private void Add(Place place) => Numbers(place.Line, place.Column, place.Length);

    private void List<T>(T[] items, Action<T> add)
    {
        Numbers(items.Length);
        Array.ForEach(items, add);
    }

    /// <summary>A string is spelled where it first occurs, and numbered from then on.</summary>
    private void Text(string? text)
    {
        var isNew = text is not null && _strings.TryAdd(text, _strings.Count);
        Numbers(text is null ? -1 : _strings[text]);
        if (isNew)
        {
            Write(text!);
        }
    }

    private void Numbers(params ReadOnlySpan<int> numbers)
    {
        foreach (var number in numbers)
        {
            Write7BitEncodedInt(number - FactsReader.LeastNumber);
        }
    }
}
