using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

/// <summary>Makes a file's facts from its captures. It knows no language.</summary>
internal sealed class Extractor
{
    private readonly Captured _captured;
    private readonly List<Draft> _drafts;
    private readonly ScopeTree _scopes;
    private readonly ReferenceBuilder _references;

    private Extractor(Captured captured)
    {
        _captured = captured;
        var shapes = new Shapes(captured);
        _drafts = Draft.Collect(captured, shapes);
        _scopes = new ScopeTree(captured, _drafts);
        _references = new ReferenceBuilder(captured, shapes, _scopes);
    }

    public static byte[] Extract(string text, List<Match> matches) => new Extractor(new Captured(text, matches)).Pack();

    private byte[] Pack()
    {
        var decisions = _captured.InOrder(Role.Branch);
        foreach (var decision in decisions)
        {
            _scopes.OwnerAt(decision.Start, draft => draft.IsFunction)?.Decisions += 1;
        }

        foreach (var optional in _captured.InOrder(Role.Optional))
        {
            _scopes.OwnerAt(optional.Start, draft => draft.Parameters >= 0)?.OptionalParameters += 1;
        }

        var definitions = Define();
        var functions = definitions.Count(definition => definition.Complexity > 0);
        var (code, comments) = CountLines();
        var notes = Array.ConvertAll(_captured.InOrder(Role.Note), note =>
            new Note(note.Name.Label, _captured.TextOf(note), _captured.PlaceOf(note).Line, _scopes.At(note.Start)));
        var imports = ImportBuilder.Build(_captured, _scopes);
        var symbols = new FileSymbols(_scopes.ToArray(), definitions, [.. _references.References]);
        if (Namesakes.MostIn(symbols) > ParseLimits.MaxNamesakes)
        {
            throw new ParseException(
                $"it defines one name over {ParseLimits.MaxNamesakes} times in one scope", isRepeatable: true);
        }

        return FactsWriter.Pack(
            new FileFacts(functions, functions + decisions.Length, code, comments, imports, notes), symbols);
    }

    private Definition[] Define()
    {
        // A name keeps the first kind that it is given, so the order goes from the most telling to the least.
        AddBases();
        _references.AddAll(Role.New, ReferenceKind.Name);
        _references.AddAll(Role.Call, ReferenceKind.Name);
        var definitions = _drafts.ConvertAll(Describe);
        _references.AddAll(Role.Type, ReferenceKind.Type);
        _references.AddAll(Role.Use, ReferenceKind.Name);
        _references.AddTypeArguments();

        // Most locals are never called and never stand before a dot, and so can neither link nor shadow anything.
        var used = _references.References.Where(reference => reference.Receiver == Reference.NoReceiver)
            .Select(reference => reference.Name).ToHashSet();
        var kept = new List<Definition>();
        for (var index = 0; index < definitions.Count; index++)
        {
            var (draft, definition) = (_drafts[index], definitions[index]);
            var isPlainLocal = draft is { Scope: >= 0, Inside: < 0, Tags: [] } && _scopes.IsLocal(draft.Scope);
            if (draft.Scope >= 0 && (!isPlainLocal || used.Contains(definition.Name)))
            {
                draft.Index = kept.Count;
                kept.Add(definition);
            }
        }

        return [.. kept];
    }

    private void AddBases()
    {
        foreach (var node in _captured.InOrder(Role.Base))
        {
            var kind = node.Name.Label == "implements" ? ReferenceKind.Implements : ReferenceKind.Extends;
            if (_scopes.OwnerAt(node.Start, draft => draft.IsContainer) is { Scope: >= 0 } type
                && _references.Add(node, kind, type.Scope) is >= 0 and var reference)
            {
                (type.Bases ??= []).Add(reference);
            }
        }
    }

    private Definition Describe(Draft draft)
    {
        var name = draft.Name is { } node ? _captured.TextOf(node) : "";
        var length = _captured.Text.AsSpan(draft.Node.Start, draft.Node.Length).TrimEnd().Length;
        return new Definition(name, draft.Kind, _captured.PlaceOf(draft.Start, name.Length), draft.Scope, draft.Tags)
        {
            End = _captured.PlaceOf(draft.Node.Start + length, 0),
            Inside = draft.Inside,
            Owner = draft.Qualifiers is { } qualifiers
                ? _references.AddQualifiers(qualifiers, Math.Max(draft.Scope, 0))
                : _references.Add(draft.Owner, ReferenceKind.Type, Math.Max(draft.Scope, 0)),
            Declared = _references.Add(draft.Declared, ReferenceKind.Type),
            Value = _references.Add(draft.Value, ReferenceKind.Name),
            Bases = draft.Bases?.ToArray() ?? [],
            Parameters = draft.Parameters,
            OptionalParameters = draft.OptionalParameters,
            Complexity = draft.IsFunction ? 1 + draft.Decisions : 0,
        };
    }

    /// <summary>A line with both code and a comment is code. A blank line is neither, even within a comment.</summary>
    private (int Code, int Comments) CountLines()
    {
        var (text, comments) = (_captured.Text, _captured.InOrder(Role.Comment));
        var (codeLines, commentLines, next) = (0, 0, 0);
        for (var start = 0; start < text.Length;)
        {
            var end = text.IndexOf('\n', start) is >= 0 and var feed ? feed : text.Length;
            var (hasCode, hasComment) = (false, false);
            for (var at = start; at < end && !hasCode; at++)
            {
                if (char.IsWhiteSpace(text[at]))
                {
                    continue;
                }

                while (next < comments.Length && comments[next].End <= at)
                {
                    next++;
                }

                hasCode = next == comments.Length || comments[next].Start > at;
                (hasComment, at) = (true, hasCode ? at : comments[next].End - 1);
            }

            codeLines += hasCode ? 1 : 0;
            commentLines += hasComment && !hasCode ? 1 : 0;
            start = end + 1;
        }

        return (codeLines, commentLines);
    }
}
