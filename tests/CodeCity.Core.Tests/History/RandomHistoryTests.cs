using CsCheck;

namespace CodeCity.Tests;

public sealed class RandomHistoryTests
{
    [Fact]
    public void Both_sources_and_the_cache_find_what_the_generator_knows() =>
        Gen.Select(Gen.Int, Gen.Int[10, 120]).SampleSeeded(40, sample =>
        {
            var history = new RandomHistory(sample.Item1, sample.Item2);
            using var repo = TestFolder.Repository();
            using var cache = new TestFolder();
            var cached = new ScanOptions { CacheDirectory = cache.Path };
            repo.GitWithInput(history.Stream, "fast-import", "--quiet");
            // The cache first learns some other commit, which may or may not be an ancestor.
            repo.Switch("--force", $"c{(sample.Item2 / 4) + 1}").Scan(Source.Executable, cached);
            repo.Switch("--force", "main");

            foreach (var manifest in new[] { repo.Scan(), repo.Scan(Source.Library), repo.Scan(options: cached) })
            {
                Assert.Equal(history.Expected, manifest.Files.Select(file =>
                    $"{file.Path} {file.Created:s} {file.Modified:s} {file.Commits} {manifest.AuthorsOf(file.Path)}"));
            }
        });
}
