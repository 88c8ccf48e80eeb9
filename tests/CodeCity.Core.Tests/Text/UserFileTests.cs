using System.Text;

namespace CodeCity.Tests;

public sealed class UserFileTests
{
    private const string Text = "path;größe\r\nä.ts;1\r\n";

    [Fact]
    public void Every_encoding_and_gzip_give_the_same_text()
    {
        Encoding[] marked =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];
        byte[][] forms =
        [
            .. marked.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(Text)]),
            Encoding.UTF8.GetBytes(Text),
            Encoding.Unicode.GetBytes(Text),
            Encoding.BigEndianUnicode.GetBytes(Text),
            Encoding.Latin1.GetBytes(Text + "\u001A"),
        ];
        Assert.All(forms.Concat(forms.Select(Given.Gzipped)), bytes =>
            Assert.Equal(Text, UserFile.From("a", bytes).OpenText().ReadToEnd()));
    }

    [Fact]
    public void Wide_text_that_is_cut_within_a_character_ends_before_it() => Assert.All(
        [Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32],
        encoding => Assert.Equal("{\"a\":", UserFile.From("a", encoding.GetBytes("\uFEFF{\"a\":1")[..^1]).Head));

    [Theory]
    [InlineData("/dev/fd/63", "(piped file)")]
    [InlineData("reports/fd/63", "63")]
    public void A_pipe_of_the_shell_is_not_named_by_its_number(string typed, string name) =>
        Assert.Equal(name, UserFile.From(typed, "{}"u8.ToArray()).Name);

    [Fact]
    public void A_declared_code_page_is_used_and_an_undeclared_one_is_marked_as_guessed()
    {
        const string Xml = """<?xml version="1.0" encoding="windows-1251"?><a>цена</a>""";
        var declared = UserFile.From("a", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Xml));
        Assert.Equal((Xml, false), (declared.Head, declared.IsEncodingGuessed));
        Assert.True(UserFile.From("a", Encoding.Latin1.GetBytes(Text)).IsEncodingGuessed);
    }

    [Fact]
    public void What_is_cut_off_too_large_or_no_text_is_refused()
    {
        var packed = Given.Gzipped(Encoding.UTF8.GetBytes(TestFolder.Text("a")));
        Given.AssertRefused("cut off after 200 bytes", () => UserFile.From("a", packed[..200]));
        var large = Given.Gzipped(new byte[UserFile.Mebibyte + 1]);
        Given.AssertRefused("limit of 1 MiB", () => UserFile.From("a", large, UserFile.Mebibyte));
        Given.AssertRefused("Save the sheet as CSV", () => Given.File("PK\u0003\u0004\u0014\0rest"));
        Given.AssertRefused("no such file", () => UserFile.Read("not-there.csv", UserFile.Mebibyte));
    }
}
