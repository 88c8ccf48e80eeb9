using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>The little that is known of .NET's own types.</summary>
internal static class LibraryTypes
{
    private const string Mark = "?";

    public static ContainerWords Containers { get; } = new()
    {
        Lists = ContainerWords.Of("""
            [ List IList IReadOnlyList IEnumerable IAsyncEnumerable ICollection IReadOnlyCollection IQueryable DbSet
            HashSet ISet IReadOnlySet SortedSet FrozenSet Queue Stack LinkedList Collection ObservableCollection
            ReadOnlyCollection ImmutableArray ImmutableList ImmutableHashSet ConcurrentBag ConcurrentQueue Span
            ReadOnlySpan Task ValueTask Lazy AsyncLocal ThreadLocal IOptions
            """),
        Maps = ContainerWords.Of("""
            Dictionary IDictionary IReadOnlyDictionary SortedDictionary ConcurrentDictionary ImmutableDictionary
            FrozenDictionary
            """),
        Pointers = ["Nullable"],
        Keeping = ContainerWords.Of("""
            Where OrderBy OrderByDescending ThenBy ThenByDescending Order Skip Take SkipWhile TakeWhile SkipLast
            TakeLast Reverse Distinct DistinctBy Concat Union Except Intersect Append Prepend ToList ToArray ToHashSet
            AsEnumerable AsSpan FindAll ConfigureAwait
            """),
        Taking = ContainerWords.Of("""
            [ await Result Value First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt MinBy MaxBy
            Find FindLast Peek Pop Dequeue
            """),
        Finding = ["[", "GetValueOrDefault", "GetOrAdd"],
    };

    /// <summary>What <c>ImplicitUsings</c> imports. Projects put extension methods there.</summary>
    public static string[] ImplicitUsings { get; } =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks",
    ];

    public static string[] ImplicitWebUsings { get; } =
    [
        "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Http",
        "Microsoft.AspNetCore.Routing", "Microsoft.Extensions.Configuration", "Microsoft.Extensions.Hosting",
        "Microsoft.Extensions.DependencyInjection", "Microsoft.Extensions.Logging",
    ];

    /// <summary>Methods that give a value of their type argument.</summary>
    public static HashSet<string> Factories { get; } =
        ["GetService", "GetRequiredService", "Deserialize", "CreateInstance", "IsType", "IsAssignableFrom"];

    /// <summary>On a value of unknown type, these are likelier to be .NET's own than an extension.</summary>
    public static HashSet<string> CommonMethods { get; } = ContainerWords.Of("""
        Add AddRange All Any Append AsSpan Cast Clear CompareTo Concat Contains ContainsKey CopyTo Count Dispose
        Distinct EndsWith Equals Exists Find First FirstOrDefault ForEach Format Get GetEnumerator GetHashCode GetType
        GetValue GetValueOrDefault IndexOf Insert Invoke Join Last Max Min OrderBy Read Remove Replace Reverse Select
        SelectMany Single Skip Sort Split StartsWith Substring Sum Take ToArray ToDictionary ToList ToLower ToString
        ToUpper Trim TryAdd TryGetValue Where Write WriteLine
        """);

    /// <summary>A type of which only the name is known. That is enough to tell that it is none of the city's.</summary>
    public static Entity Named(string name) => Entity.OfNamespace(Mark + name);

    public static string? NameOf(Entity entity) =>
        entity.Namespace is { } name && name.StartsWith(Mark, StringComparison.Ordinal) ? name[Mark.Length..] : null;
}
