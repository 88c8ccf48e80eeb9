using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Reads a saved manifest. Fields and values that a later version has added are passed over.</summary>
internal static class ManifestReader
{
    /// <summary>The largest whole number that the page can hold.</summary>
    private const long MaxCount = 1L << 53;

    private static readonly JsonSerializerOptions Options = JsonInput.Options(
        ManifestJson.Default.WithAddedModifier(MakeOptional),
        new Counts<int>(),
        new Counts<long>(),
        new FiniteNumbers(),
        new UtcDates(),
        new Names<FileStatus?>(null),
        new Names<FileRole?>(null),
        new Names<Knowledge?>(null),
        new Names<HistoryExtent>(HistoryExtent.Partial),
        new Names<ImportKind>(ImportKind.Value),
        new Names<Severity>(Severity.Low),
        new Names<SkipReason>(SkipReason.Unreadable),
        new Names<PeriodLength>(PeriodLength.Year),
        new Names<GapSubject>(GapSubject.Code));

    public static Manifest Read(UserFile file)
    {
        var read = JsonInput.Read<Manifest>(file, Options);
        return read with
        {
            Name = read.Name is [_, ..] ? read.Name : SavedCity.NameOf(file),
            Repositories = read.Repositories ?? [],
            Authors = read.Authors ?? [],
            Skipped = read.Skipped ?? [],
            Warnings = read.Warnings ?? [],
        };
    }

    /// <summary>Another program may write a manifest, and need not write what it has nothing to say about.</summary>
    private static void MakeOptional(JsonTypeInfo type)
    {
        if (type.Type == typeof(Manifest) || type.Type == typeof(ManifestFile))
        {
            foreach (var property in type.Properties.Where(each => each.Name is not ("files" or "path")))
            {
                property.IsRequired = false;
            }
        }
    }

    /// <summary>Every whole number of the format is a count or an index. Some programs write 5 as 5.0.</summary>
    private sealed class Counts<T> : ReadingConverter<T>
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Number && reader.GetDouble() is >= 0 and <= MaxCount and var number
            && double.IsInteger(number) && number <= double.CreateChecked(T.MaxValue)
                ? T.CreateChecked(number)
                : throw new BadValueException("is not a count: a whole number from 0, within reason.");
    }

    private sealed class FiniteNumbers : ReadingConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) && double.IsFinite(number)
                ? number
                : throw new BadValueException("is not a finite number.");
    }

    /// <summary>The page compares dates as text, so all must be of one form.</summary>
    private sealed class UtcDates : ReadingConverter<DateTime>
    {
        public override DateTime Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.String || !reader.TryGetDateTime(out var date))
            {
                throw new BadValueException("is not a date such as 2025-11-20T16:02:11Z.");
            }

            var utc = date.Kind == DateTimeKind.Local ? reader.GetDateTimeOffset().UtcDateTime : date;
            return UnixTime.WholeSeconds(utc.Ticks);
        }
    }

    /// <param name="unknown">What a name stands for that this version does not know.</param>
    private sealed class Names<T>(T unknown) : ReadingConverter<T>
    {
        private readonly Dictionary<string, T> _known =
            Enum.GetValues(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)).Cast<object>()
                .ToDictionary(value => value.ToString()!, value => (T)value, StringComparer.OrdinalIgnoreCase);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            _known.GetValueOrDefault(reader.GetString() ?? "", unknown);
    }
}
