using System.Runtime.InteropServices;
using CodeCity.Storage;
using Wasmtime;

namespace CodeCity.Code.TreeSitter;

/// <summary>
/// One store with tree-sitter's runtime in it, linked as Emscripten's loader would. It has no files, clock or network,
/// and is for one thread at a time.
/// </summary>
internal sealed class Sandbox : IDisposable
{
    private const int PageBytes = 1 << 16;
    private const int MaxBytes = 512 << 20;
    private const int GrowthBytes = 4 << 20;

    /// <summary>The stack lies lowest, so that overflowing it traps instead of overwriting data.</summary>
    private const int StackBytes = 1 << 20;

    private readonly Store _store = new(WasmLibrary.Engine);
    private readonly Memory _memory;
    private readonly Table _table;
    private readonly Global _stackPointer;
    private readonly Instance _runtime;
    private readonly Func<int, int, int> _calloc;

    /// <summary>Asking Wasmtime for it at every node would cost more than reading the node.</summary>
    private (nint Start, int Size) _view;

    /// <param name="callbacks">Makes the functions that the runtime imports from its host, by name.</param>
    /// <param name="tick">Is called whenever the engine's epoch advances, and throws to stop the code.</param>
    public Sandbox(Cache? cache, Func<Store, string, Function?> callbacks, Action tick)
    {
        var library = WasmLibrary.Runtime(cache);
        var heap = (((StackBytes + library.MemoryBytes) / PageBytes) + 1) * PageBytes;
        _store.SetEpochDeadline(1);
        _store.SetEpochDeadlineCallback(_ =>
        {
            tick();
            return 1;
        });
        _memory = new Memory(_store, MinimumPages(library.Module), MaxBytes / PageBytes);
        _view = View();
        _table = new Table(_store, TableKind.FuncRef, null, (uint)library.TableSlots + 1);
        _stackPointer = Variable(StackBytes);
        _runtime = Link(library, memoryBase: StackBytes, tableBase: 1, name => name switch
        {
            "__stack_low" => Variable(0),
            "__stack_high" => Variable(StackBytes),
            "__heap_base" => Variable(heap),
            "emscripten_resize_heap" => Function.FromCallback(_store, (int bytes) => Grow((uint)bytes)),
            _ => callbacks(_store, name),
        });
        _calloc = Export("calloc").WrapFunc<int, int, int>()!;
        Free = Export("free").WrapAction<int>()!;
    }

    public Action<int> Free { get; }

    public int Size => _view.Size;

    public Function Export(string name) =>
        _runtime.GetFunction(name) ?? throw new InvalidDataException($"tree-sitter does not export {name}.");

    /// <summary>Good until the next call into the sandbox.</summary>
    public unsafe Span<byte> Bytes(int address, int count) =>
        new Span<byte>((void*)_view.Start, _view.Size).Slice(address, count);

    public Span<int> Words(int address, int count) =>
        MemoryMarshal.Cast<byte, int>(Bytes(address, count * sizeof(int)));

    public int Allocate(int bytes) =>
        _calloc(bytes, 1) is not 0 and var address ? address : throw new WasmtimeException("Out of memory.");

    /// <returns>The address of its <c>TSLanguage</c>.</returns>
    public int LoadGrammar(string name, Cache? cache)
    {
        const int Alignment = 16;
        var library = WasmLibrary.Grammar(name, cache);
        var memoryBase = (Allocate(library.MemoryBytes + Alignment) + Alignment - 1) & -Alignment;
        var tableBase = (int)_table.Grow((uint)library.TableSlots, null);
        var grammar = Link(library, memoryBase, tableBase, _runtime.GetFunction);
        return grammar.GetFunction<int>("tree_sitter_" + name.Replace('-', '_'))!();
    }

    public void Dispose() => _store.Dispose();

    private static long MinimumPages(Module module) => module.Imports.OfType<MemoryImport>().Single().Minimum;

    private Instance Link(WasmLibrary library, int memoryBase, int tableBase, Func<string, object?> others)
    {
        var imports = library.Module.Imports.Select(import => import.Name switch
        {
            "memory" => _memory,
            "__indirect_function_table" => _table,
            "__stack_pointer" => _stackPointer,
            "__memory_base" => new Global(_store, ValueKind.Int32, memoryBase, Mutability.Immutable),
            "__table_base" => new Global(_store, ValueKind.Int32, tableBase, Mutability.Immutable),
            _ => others(import.Name) ?? Trap((FunctionImport)import),
        });
        var instance = new Instance(_store, library.Module, [.. imports]);
        instance.GetAction("__wasm_apply_data_relocs")?.Invoke();
        instance.GetAction("__wasm_call_ctors")?.Invoke();
        return instance;
    }

    /// <summary>What is left unlinked is only ever called to report a failure: abort, assert and printing.</summary>
    private Function Trap(FunctionImport import) => Function.FromCallback(
        _store,
        (_, _, _) => throw new WasmtimeException($"It called {import.Name}."),
        import.Parameters,
        import.Results);

    private Global Variable(int value) => new(_store, ValueKind.Int32, value, Mutability.Mutable);

    private (nint, int) View() => (_memory.GetPointer(), (int)_memory.GetLength());

    private int Grow(long bytes)
    {
        if (bytes > MaxBytes)
        {
            return 0;
        }

        _memory.Grow((Math.Min(bytes + GrowthBytes, MaxBytes) - Size) / PageBytes);
        _view = View();
        return 1;
    }
}
