namespace CodeCity.Tests;

/// <summary>Does to a repository what editors, agents and git do, in an order that a seed decides.</summary>
public sealed class RandomEdits
{
    private const string Git = "git -c user.name=Merger -c user.email=merger@example.com";

    private static readonly string[] Folders = ["", "src/", "src/ui/", "lib/", "out/", "docs/deep/er/"];
    private static readonly string[] Names = ["a.py", "b.py", "c.py", "a.ts", "b.ts", "notes.md", "run.log"];
    private static readonly string[] Ignores = ["", "out/\n", "*.log\n", "ui/\n*.md\n", "*.py\n!a.py\n"];

    private readonly TestFolder _repo;
    private readonly Random _random;
    private readonly (int Weight, Action Edit)[] _edits;
    private int _count;

    public RandomEdits(TestFolder repo, int seed)
    {
        (_repo, _random) = (repo, new Random(seed));
        _edits =
        [
            (8, () => Write(Existing())),
            (4, () => Write(AnyPath())),
            (3, () => SaveByRenaming(Existing())),
            (2, () => Run($"rm -f {Existing()}")),
            (2, () => Run($"mkdir -p lib && mv {Existing()} lib/{Pick(Names)}")),
            (2, () => Run($"mv {Pick(["src", "lib", "out", "docs/deep"])} {Pick(["src", "lib", "out"])}")),
            (1, () => Run($"rm -r {Pick(Folders[2..])}")),
            (2, () => _repo.Write(Pick(Folders[..3]) + Pick([".gitignore", ".codecityignore"]), Pick(Ignores))),
            (1, () => _repo.Write(".git/info/exclude", Pick(Ignores))),
            (1, () => _repo.Write(".gitattributes", Pick(["", "*.ts linguist-generated\n"]))),
            (1, () => _repo.Write(".mailmap", Pick(["", "Someone Else <Author.One@example.com>\n"]))),
            (2, () => _repo.Write("tsconfig.json", $$"""{ "compilerOptions": { "baseUrl": "{{Pick(Folders)}}." } }""")),
            (1, () => Run($"ln -sf nowhere {Pick(Folders)}link")),
            (2, () => Run($"git {Pick(["add -f", "checkout --", "rm -q --cached"])} {Existing()}")),
            (1, () => Run($"git show HEAD:{Existing()} >restored; mv restored {Existing()}")),
            (2, () => _repo.Commit(Pick(["Author One", "Author Two"]))),
            (1, () => Run(Pick(["git switch -qC side/line", "git switch -qf main", "git reset -q HEAD~"]))),
            (1, () => Run($"{Git} {Pick(["rebase --autostash -Xours main", "merge -Xours --no-edit side/line"])}")),
            (1, () => Run($"{Git} {Pick(["stash -u", "stash pop", "pack-refs --all", "commit --amend -m Again"])}")),
            (1, () => Run($"printf '{Pick(["", "\\0"])}' >{Existing()}")),
            (1, () => Run("mv src swap; mv lib src; mv swap lib")),
            (1, () => Run("if [ -d spot ]; then rm -r spot; echo >spot; else rm -f spot; cp -R src spot; fi")),
        ];
        for (var file = 0; file < 15; file++)
        {
            Write(AnyPath());
        }

        _repo.Commit();
    }

    public void Make(int count)
    {
        for (; count > 0; count--)
        {
            var ticket = _random.Next(_edits.Sum(edit => edit.Weight));
            _edits.First(edit => (ticket -= edit.Weight) < 0).Edit();
        }
    }

    private string Pick(string[] choices) => choices[_random.Next(choices.Length)];

    private string AnyPath() => Pick(Folders) + Pick(Names);

    private string Existing() => Pick(
    [
        "src/a.py",
        .. Directory.EnumerateFiles(_repo.Path, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(_repo.Path, path).Replace('\\', '/'))
            .Where(path => Names.Contains(Path.GetFileName(path))).Order(StringComparer.Ordinal),
    ]);

    /// <summary>Each text imports other files, which may or may not exist.</summary>
    private void Write(string path, string suffix = "") => _repo.Write(path + suffix, path.EndsWith('s')
        ? $"import {{ x }} from '{Pick(["./a", "./b", "../a", "a", "ui/b"])}';\nexport const x = {_count++};\n"
        : $"import {Pick(["a", "b", "c", "src.a", "lib.b", "os"])}\n{Pick(["", "\n", "\n\n"])}x = {_count++}\n");

    private void SaveByRenaming(string path)
    {
        Write(path, ".tmp");
        File.Move(_repo.PathOf(path + ".tmp"), _repo.PathOf(path), overwrite: true);
    }

    /// <summary>Some edits make no sense in some states, and then nothing happens.</summary>
    private void Run(string command) => _repo.Shell($"{command} || true");
}
