namespace CodeCity.Bench.Roslyn;

/// <summary>Precision and recall, with the disagreements by class.</summary>
internal sealed class Score(string title, int wanted, double leastPrecision, double leastRecall)
{
    private readonly List<(string Class, string Detail)> _disagreements = [];
    private int _claimed;
    private int _right;

    public bool IsMet => Precision >= leastPrecision && Recall >= leastRecall;

    private double Precision => (double)_right / _claimed;

    private double Recall => (double)_right / wanted;

    /// <param name="fault">Null if the claim is right.</param>
    public void Claim(string? fault, string detail)
    {
        _claimed++;
        _right += fault is null ? 1 : 0;
        if (fault is not null)
        {
            Note(fault, detail);
        }
    }

    public void Note(string fault, string detail) => _disagreements.Add((fault, detail));

    public void Print(bool listsEach)
    {
        Console.WriteLine($"{title}: precision {Precision:P1} ({_right} of {_claimed}), "
            + $"recall {Recall:P1} ({_right} of {wanted}): target {(IsMet ? "met" : "MISSED")}");
        foreach (var group in _disagreements.GroupBy(each => each.Class).OrderBy(group => group.Key))
        {
            Console.WriteLine($"  {group.Count(),5} {group.Key}");
            foreach (var detail in listsEach ? group.Select(each => each.Detail).Order() : Enumerable.Empty<string>())
            {
                Console.WriteLine($"          {detail}");
            }
        }
    }
}
