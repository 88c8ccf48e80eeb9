namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Node's own modules, which win over any package of the same name.</summary>
internal static class NodeModules
{
    private const string All = """
        assert async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel dns
        domain events fs http http2 https inspector module net os path perf_hooks process punycode querystring
        readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi worker_threads zlib
        """;

    private static readonly HashSet<string> Names = [.. All.Split(' ', '\n')];

    public static bool Has(string name) => Names.Contains(name);
}
