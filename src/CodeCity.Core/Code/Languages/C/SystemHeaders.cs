namespace CodeCity.Code.Languages.C;

/// <summary>
/// The headers of C and POSIX. Projects keep stand-ins under these names for platforms that lack them.
/// </summary>
internal static class SystemHeaders
{
    private const string All = """
        aio alloca assert complex ctype dirent dlfcn errno fcntl fenv float fnmatch getopt glob grp iconv inttypes
        iso646 langinfo libgen limits locale malloc math netdb poll pthread pwd regex sched semaphore setjmp signal
        spawn stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string strings syslog termios
        tgmath threads time uchar unistd utime wchar wctype windows
        """;

    private static readonly HashSet<string> Names = [.. All.Split(' ', '\n').Select(name => name + ".h")];

    public static bool Has(string header) =>
        Names.Contains(header) || header.Split('/') is ["sys" or "arpa" or "netinet" or "net", _];
}
