using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CodeCity.Joins;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>What a cell means under each decimal mark. Null where it is no number under that mark.</summary>
internal readonly partial record struct CellNumber(double? WithPoint, double? WithComma, bool IsPercent)
{
    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>Such as 1.234 and 1,234.</summary>
    public bool IsAmbiguous => WithPoint is { } point && WithComma is { } comma && point != comma;

    /// <summary>The only mark under which it is a number.</summary>
    public DecimalMark? Proves => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => null,
    };

    /// <summary>Empty, or a usual way to write that there is no value.</summary>
    public static bool IsBlank(string cell) => cell == "" || (!char.IsAsciiDigit(cell[0]) && Blank().IsMatch(cell));

    public static CellNumber Parse(string cell)
    {
        if (long.TryParse(cell, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
        {
            return new CellNumber(whole, whole, IsPercent: false);
        }

        var text = Ascii.IsValid(cell) ? cell : string.Concat(cell.Select(InAscii));
        var isPercent = text is ['%', ..] or [.., '%'] or [.., '%', ')'];
        text = Symbol().Replace(text, "", 1).Trim() switch
        {
            ['(', .. var owed, ')'] => "-" + owed.Trim(),
            [.. var owed, '-'] => "-" + owed,
            ['\'', .. var typed] => typed,
            var other => other,
        };
        return new CellNumber(Read(text, PointNumber(), ","), Read(text, CommaNumber(), "."), isPercent);
    }

    /// <summary>The ms of 120 ms. Empty if it does not end in a unit after a number.</summary>
    public static string UnitOf(string cell) => Unit().Match(cell) is { Success: true } unit
        && Parse(cell[..unit.Index].TrimEnd()).IsNumber ? unit.Value : "";

    public double? With(DecimalMark mark) => mark == DecimalMark.Point ? WithPoint : WithComma;

    private static double? Read(string text, Regex form, string thousands)
    {
        if (!form.IsMatch(text))
        {
            return null;
        }

        var bare = text.Replace(thousands, "").Replace(" ", "").Replace("'", "").Replace(',', '.');
        var value = double.Parse(bare, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value + 0.0 : null;
    }

    private static char InAscii(char each) => each switch
    {
        '\u2212' or '\u2013' => '-',
        '\u2019' => '\'',
        >= '\uFF01' and <= '\uFF5E' => (char)(each - '\uFF01' + '!'),
        _ when char.IsWhiteSpace(each) => ' ',
        _ when char.IsDigit(each) => (char)('0' + char.GetNumericValue(each)),
        _ => each,
    };

    /// <summary>Groups have three digits, or two as in India, and the first never starts with 0.</summary>
    [GeneratedRegex(@"^[-+]?(([0-9]+|[1-9][0-9]{0,2}([, '][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})(\.[0-9]*)?"
        + @"|\.[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^[-+]?(([0-9]+|[1-9][0-9]{0,2}([. '][0-9]{3})+(?![eE]))(,[0-9]+)?|,[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex CommaNumber();

    [GeneratedRegex(@"(?<=\d\s?)[\p{L}°][\p{L}/²³]{0,11}\z")]
    private static partial Regex Unit();

    [GeneratedRegex(@" ?[%\p{Sc}] ?")]
    private static partial Regex Symbol();

    [GeneratedRegex(
        @"^([-–—?.]+|n/?a|n\.a\.|nan|null|none|nil|unknown|\\N|<na>|#[\w/]+[!?]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Blank();
}
