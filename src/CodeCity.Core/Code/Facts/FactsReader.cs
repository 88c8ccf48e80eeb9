namespace CodeCity.Code.Facts;

/// <summary>Unpacks what <see cref="FactsWriter"/> packed.</summary>
internal sealed class FactsReader(byte[] packed) : BinaryReader(new MemoryStream(packed))
{
    /// <summary>Numbers are stored above it, so that the small negative ones take one byte too.</summary>
    public const int LeastNumber = Reference.UnknownReceiver;

    private readonly List<string> _strings = [];
    private Func<int>? _readNumber;

    public static FileFacts Facts(byte[] packed)
    {
        using var reader = new FactsReader(packed);
        return reader.ReadFacts();
    }

    public static FileSymbols Symbols(byte[] packed)
    {
        using var reader = new FactsReader(packed);
        _ = reader.ReadFacts();
        return new(
            reader.List(reader.ReadScope), reader.List(reader.ReadDefinition), reader.List(reader.ReadReference));
    }

    private FileFacts ReadFacts() => new(Number(), Number(), Number(), Number(), List(ReadImport), List(ReadNote));

    private Import ReadImport() => new(Text()!, ReadPlace(), Texts(), Number(), Texts())
    {
        Name = Text(),
        Alias = Text(),
        NamePlace = ReadPlace(),
    };

    private Note ReadNote() => new(Text()!, Text()!, Number(), Number());

    private Scope ReadScope() => new(Number(), Number(), (ScopeKind)Number());

    private Definition ReadDefinition() => new(Text()!, (SymbolKind)Number(), ReadPlace(), Number(), Texts())
    {
        End = ReadPlace(),
        Inside = Number(),
        Declared = Number(),
        Value = Number(),
        Owner = Number(),
        Bases = Numbers(),
        Parameters = Number(),
        OptionalParameters = Number(),
        Complexity = Number(),
    };

    private Reference ReadReference() =>
        new(Text()!, (ReferenceKind)Number(), ReadPlace(), Number(), Number(), Number())
        {
            TypeArguments = Numbers(),
        };

    private int[] Numbers() => List(_readNumber ??= Number);

    private Place ReadPlace() => new(Number(), Number(), Number());

    private string[] Texts() => List(() => Text()!);

    private T[] List<T>(Func<T> read)
    {
        var items = Number() is > 0 and var count ? new T[count] : [];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read();
        }

        return items;
    }

    private string? Text()
    {
        var number = Number();
        if (number == _strings.Count)
        {
            _strings.Add(ReadString());
        }

        return number < 0 ? null : _strings[number];
    }

    private int Number() => Read7BitEncodedInt() + LeastNumber;
}
