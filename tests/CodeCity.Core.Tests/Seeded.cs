using CsCheck;

namespace CodeCity.Tests;

internal static class Seeded
{
    /// <summary>Runs the same cases every time. CsCheck's own seed fixes only the first. CASES asks for more.</summary>
    public static void SampleSeeded<T>(this Gen<T> generator, int cases, Action<T> assert)
    {
        var count = int.TryParse(Environment.GetEnvironmentVariable("CASES"), out var asked) ? asked : cases;
        for (var seed = 1u; seed <= count; seed++)
        {
            generator.Sample(assert, seed: new PCG(seed, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
