using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.MSBuild;

namespace CodeCity.Bench.Roslyn;

/// <summary>Where a name stands. Lines count from 1 and columns from 0.</summary>
internal readonly record struct Spot(string Path, int Line, int Column)
{
    public override string ToString() => $"{Path}:{Line}:{Column}";
}

/// <param name="Definitions">Empty for a call that leaves the repository.</param>
internal sealed record Call(string Name, string Kind, HashSet<Spot> Definitions);

/// <summary>What Roslyn's semantic model says of a solution, over all its projects and target frameworks.</summary>
internal sealed class Truth(string root, Func<string, bool> isListed)
{
    public HashSet<string> Files { get; } = [];

    /// <summary>Each with a name that proves it: a type where there is one, and a member otherwise.</summary>
    public Dictionary<(string From, string To), (string Kind, string Proof)> Edges { get; } = [];

    public Dictionary<Spot, Call> Calls { get; } = [];

    /// <summary>Where there are any, the model is incomplete.</summary>
    public int Errors { get; private set; }

    public static async Task<Truth> Read(string solution, Func<string, bool> isListed)
    {
        var truth = new Truth(Path.GetDirectoryName(solution)!, isListed);
        using var workspace = MSBuildWorkspace.Create();
        foreach (var project in (await workspace.OpenSolutionAsync(solution)).Projects)
        {
            if (await project.GetCompilationAsync() is CSharpCompilation compilation)
            {
                truth.Add(compilation);
            }
        }

        return truth;
    }

    private static SimpleNameSyntax? NameOf(SyntaxNode node) => node switch
    {
        SimpleNameSyntax name => name,
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        QualifiedNameSyntax qualified => qualified.Right,
        AliasQualifiedNameSyntax qualified => qualified.Name,
        _ => null,
    };

    private void Add(CSharpCompilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees.Where(tree => isListed(PathOf(tree))))
        {
            var model = compilation.GetSemanticModel(tree);
            var diagnostics = model.GetDiagnostics();
            foreach (var error in diagnostics.Where(each => each.DefaultSeverity == DiagnosticSeverity.Error))
            {
                Errors++;
                Console.Error.WriteLine(error);
            }

            Files.Add(PathOf(tree));
            foreach (var node in tree.GetRoot().DescendantNodes())
            {
                AddEdges(model, node);
                AddCall(model, node);
            }
        }
    }

    /// <summary>The name of a type or a member gives an edge to each file that declares it.</summary>
    private void AddEdges(SemanticModel model, SyntaxNode node)
    {
        if (node is not SimpleNameSyntax { IsVar: false } name
            || name.Parent is NameColonSyntax { Parent: ArgumentSyntax })
        {
            return;
        }

        var symbol = model.GetSymbolInfo(name).Symbol;
        symbol = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol;
        if (symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol
            && symbol.ContainingType is not ({ IsTupleType: true } or { IsAnonymousType: true }))
        {
            var from = SpotOf(name.GetLocation());
            var kind = symbol is INamedTypeSymbol ? "type" : "member";
            foreach (var to in SpotsOf(symbol).Where(to => to.Path != from.Path))
            {
                if (!Edges.TryGetValue((from.Path, to.Path), out var known) || (kind, known.Kind) is ("type", "member"))
                {
                    Edges[(from.Path, to.Path)] = (kind, $"{name.Identifier} on line {from.Line}");
                }
            }
        }
    }

    private void AddCall(SemanticModel model, SyntaxNode node)
    {
        var (token, kind) = node switch
        {
            InvocationExpressionSyntax call => (NameOf(call.Expression)?.Identifier, "method"),
            ObjectCreationExpressionSyntax creation => (NameOf(creation.Type)?.Identifier, "constructor"),
            ImplicitObjectCreationExpressionSyntax creation => (creation.NewKeyword, "target-typed new"),
            ConstructorInitializerSyntax initializer => (initializer.ThisOrBaseKeyword, "constructor"),
            _ => (null, ""),
        };
        if (token is not { } name || model.GetSymbolInfo(node).Symbol is not { } symbol)
        {
            return;
        }

        // Calling a delegate leads to the member that holds it. A local one is no definition to go to.
        if (symbol is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke }
            && node is InvocationExpressionSyntax held)
        {
            (symbol, kind) = (model.GetSymbolInfo(held.Expression).Symbol!, "delegate");
        }

        var spot = SpotOf(name.GetLocation());
        Calls.TryAdd(spot, new Call(name.Text, kind, []));
        Calls[spot].Definitions.UnionWith(symbol switch
        {
            null or ILocalSymbol or IParameterSymbol => [],
            IMethodSymbol { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true } =>
                SpotsOf(symbol.ContainingType),
            _ => SpotsOf(symbol),
        });
    }

    private IEnumerable<Spot> SpotsOf(ISymbol symbol) => symbol.OriginalDefinition.Locations
        .Concat((symbol as IMethodSymbol)?.PartialImplementationPart?.Locations ?? [])
        .Where(location => location.IsInSource).Select(SpotOf).Where(spot => isListed(spot.Path));

    private Spot SpotOf(Location location)
    {
        var start = location.GetLineSpan().StartLinePosition;
        return new Spot(PathOf(location.SourceTree!), start.Line + 1, start.Character);
    }

    private string PathOf(SyntaxTree tree) =>
        tree.FilePath == "" ? "" : Path.GetRelativePath(root, tree.FilePath).Replace('\\', '/');
}
