namespace CodeCity.Manifests;

/// <summary>Orders strings as their UTF-8 bytes, which ordinal UTF-16 order does not do for emoji.</summary>
internal static class Utf8Order
{
    public static IComparer<string> Comparer { get; } = Comparer<string>.Create(Compare);

    public static int Compare(string left, string right)
    {
        var shared = left.AsSpan().CommonPrefixLength(right);
        if (shared == left.Length || shared == right.Length)
        {
            return left.Length - right.Length;
        }

        return Rank(left[shared]) - Rank(right[shared]);
    }

    /// <summary>A binary search in a list that is sorted in this order. Null if no item has the path.</summary>
    public static int? IndexOf<T>(IReadOnlyList<T> sorted, Func<T, string> pathOf, string path)
    {
        var (low, high) = (0, sorted.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var order = Compare(pathOf(sorted[middle]), path);
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
        }

        return null;
    }

    private static int Rank(char unit) => char.IsSurrogate(unit) ? unit + char.MaxValue : unit;
}
