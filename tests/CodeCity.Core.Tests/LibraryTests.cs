using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace CodeCity.Tests;

public sealed class LibraryTests
{
    [Fact]
    public async Task A_manifest_is_the_same_in_any_culture_and_the_caller_keeps_its_own()
    {
        using var repo = TestFolder.Repository()
            .Write("Index.TS", "import './big';\n")
            .Write("big.ts", string.Concat(Enumerable.Repeat("if (a) { b(); }\n", 12_000)))
            .Commit();
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NumberDecimalSeparator) = ("'", ",");
        var expected = repo.Scan().Json();
        Assert.Contains("12,000", expected, StringComparison.Ordinal);

        CultureInfo.CurrentCulture = odd;
        var scanned = await Scanner.ScanAsync(repo.Path);

        Assert.Equal(expected, scanned.Json());
        Assert.Same(odd, CultureInfo.CurrentCulture);
    }

    [Fact]
    public async Task Progress_names_each_phase_and_can_cancel_the_scan()
    {
        using var repo = TestFolder.Repository().Write("a.js").Commit();
        var phases = new List<ScanPhase>();
        await Scanner.ScanAsync(repo.Path, progress: new Listener(step => phases.Add(step.Phase)));
        Assert.Equal(
            [ScanPhase.Listing, ScanPhase.Measuring, ScanPhase.History, ScanPhase.Parsing], phases.Distinct().Order());

        using var stop = new CancellationTokenSource();
        var scan = Scanner.ScanAsync(repo.Path, null, new Listener(_ => stop.Cancel()), stop.Token);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => scan);
        Assert.True(scan.IsCanceled);
    }

    [Fact]
    public async Task Only_a_folder_is_scanned()
    {
        using var repo = TestFolder.Repository().Write("a.js").Commit();
        foreach (var wrong in new[] { repo.Url, repo.PathOf("a.js"), "" })
        {
            var error = await Assert.ThrowsAsync<CodeCityException>(() => Scanner.ScanAsync(wrong));
            Assert.Equal($"There is no folder '{wrong}'.", error.Message);
        }

        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => Scanner.ScanAsync(repo.Path, new() { Depth = 0 }));
    }

    [Fact]
    public async Task A_manifest_comes_back_whole_from_a_stream_and_a_cut_one_is_refused()
    {
        using var repo = TestFolder.Repository().Write("a.js", "import './b.js';").Write("b.js").Commit();
        var scanned = await Scanner.ScanAsync(repo.Path);
        using var stream = new MemoryStream();
        scanned.Write(stream);

        stream.Position = 0;
        Assert.Equal(scanned.Json(), Manifest.Read(stream).Json());

        stream.SetLength(stream.Length / 2);
        stream.Position = 0;
        var error = Assert.Throws<CodeCityException>(() => Manifest.Read(stream));
        Assert.Contains("cut off", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_manifest_reaches_a_stream_whole_and_in_a_few_blocks()
    {
        using var folder = new TestFolder().Write("a.txt");
        var one = folder.Scan();
        var large = one with { Files = [.. Enumerable.Repeat(one.Files[0], 5_000)] };
        using var stream = new CountingStream();

        large.Write(stream);

        Assert.Equal(5_000, JsonElement.Parse(stream.ToArray()).GetProperty("files").GetArrayLength());
        Assert.InRange(stream.Writes, 2, 50);
    }

    /// <summary>What is public is promised, so nothing may become so by accident.</summary>
    [Fact]
    public void Beside_the_manifest_only_what_the_manual_names_is_public()
    {
        var manual = File.ReadAllText(Path.Combine(Tool.ProjectRoot, "docs", "library.md"));
        var types = typeof(Scanner).Assembly.GetExportedTypes()
            .Where(type => type.Namespace != typeof(Manifest).Namespace);
        var options = typeof(ScanOptions).GetProperties(BindingFlags.Public | BindingFlags.Instance);
        Assert.All(
            types.Concat<MemberInfo>(options), member => Assert.Matches($@"`{member.Name}\b", manual));
    }

    private sealed class CountingStream : MemoryStream
    {
        public int Writes { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Writes++;
            base.Write(buffer);
        }
    }

    private sealed class Listener(Action<ScanProgress> hear) : IProgress<ScanProgress>
    {
        public void Report(ScanProgress value) => hear(value);
    }
}
