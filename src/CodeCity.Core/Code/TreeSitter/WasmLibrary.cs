using System.Collections.Concurrent;
using System.IO.Hashing;
using CodeCity.Storage;
using Wasmtime;

namespace CodeCity.Code.TreeSitter;

/// <summary>An embedded Emscripten module, compiled once for the process, and the room that it asks for.</summary>
internal sealed record WasmLibrary(Module Module, int MemoryBytes, int TableSlots)
{
    /// <summary>Well within the smallest stack that a .NET thread gets.</summary>
    private const int NativeStackBytes = 256 << 10;

    private static readonly ConcurrentDictionary<string, Lazy<WasmLibrary>> Loaded = [];

    // Mach ports do not survive the forks that start git.
    public static Engine Engine { get; } = new(
        new Config().WithEpochInterruption(true).WithMaximumStackSize(NativeStackBytes).WithMacosMachPorts(false));

    public static WasmLibrary Runtime(Cache? cache) => Named("web-tree-sitter", cache);

    public static WasmLibrary Grammar(string name, Cache? cache) => Named("tree-sitter-" + name, cache);

    private static WasmLibrary Named(string name, Cache? cache) =>
        Loaded.GetOrAdd(name, _ => new Lazy<WasmLibrary>(() => Load(name, cache))).Value;

    private static WasmLibrary Load(string name, Cache? cache)
    {
        using var resource = typeof(WasmLibrary).Assembly.GetManifestResourceStream("wasm/" + name)
            ?? throw new InvalidDataException($"{name} is not among the embedded grammars.");
        var wasm = new byte[resource.Length];
        resource.ReadExactly(wasm);
        var key = $"wasm {XxHash128.HashToUInt128(wasm)}";
        var module = cache?.Read(key, reader => Restore(name, reader.ReadBytes(reader.ReadInt32())));
        if (module is null)
        {
            module = Module.FromBytes(Engine, name, wasm);
            cache?.Write(key, writer =>
            {
                var compiled = module.Serialize();
                writer.Write(compiled.Length);
                writer.Write(compiled);
            });
        }

        return WithSizes(module, wasm);
    }

    private static Module? Restore(string name, byte[] compiled)
    {
        try
        {
            return Module.Deserialize(Engine, name, compiled);
        }
        catch (WasmtimeException)
        {
            // Another version of Wasmtime compiled it, or it is for another processor.
            return null;
        }
    }

    /// <summary>The convention for dynamic linking puts `dylink.0` first, and the sizes first within it.</summary>
    private static WasmLibrary WithSizes(Module module, byte[] wasm)
    {
        const int HeaderAndSectionId = 9;
        const byte MemoryInfo = 1;
        using var reader = new BinaryReader(new MemoryStream(wasm) { Position = HeaderAndSectionId });
        _ = reader.Read7BitEncodedInt();
        if (reader.ReadString() != "dylink.0" || reader.ReadByte() != MemoryInfo)
        {
            throw new InvalidDataException($"{module.Name} is not a dynamic module.");
        }

        _ = reader.Read7BitEncodedInt();
        var memoryBytes = reader.Read7BitEncodedInt();
        _ = reader.Read7BitEncodedInt();
        return new WasmLibrary(module, memoryBytes, TableSlots: reader.Read7BitEncodedInt());
    }
}
