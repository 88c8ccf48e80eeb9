using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class ElixirTests
{
    [Fact]
    public void Directives_and_full_names_lead_to_the_file_that_defines_the_module()
    {
        var project = new Project("""
            --- mix.exs
            defmodule Shop.MixProject do
              def project, do: [app: :shop, deps: deps()]
              defp deps do
                [{:shop_pubsub, "~> 1.0"}]
              end
            end
            --- lib/main.ex
            defmodule Shop.Main do
              alias Shop.{Cart, Sales.Tax}
              import Shop.Maths
              use Shop.Web, :page
              alias __MODULE__.Part, as: Piece
              alias Shop.{Sales, Gone, PubSub}
              use GenServer
              @doc "Shop.Spare"
              def run, do: Shop.Clock.now()
              def more, do: %Sales.Order{}
            end
            --- lib/1.ex
            defmodule Shop.Cart, do: nil
            --- lib/2.ex
            defmodule Shop.Sales.Tax, do: nil
            --- lib/3.ex
            defmodule Shop.Maths, do: nil
            --- lib/4.ex
            defmodule Shop.Web, do: nil
            --- lib/5.ex
            defmodule Shop.Main.Part, do: nil
            --- lib/6.ex
            defmodule Shop.Clock, do: nil
            --- lib/7.ex
            defmodule Shop.Sales.Order, do: nil
            --- lib/shop.ex
            defmodule Shop do
              defmodule Spare, do: nil
            end
            --- lib/cart.ex
            defmodule Cart, do: nil
            """);
        Assert.Equal("lib/1.ex lib/2.ex lib/3.ex lib/4.ex lib/5.ex lib/6.ex lib/7.ex", project.Edges("lib/main.ex"));
        Assert.Equal("shop_pubsub GenServer", project.External("lib/main.ex"));
        Assert.Equal("Shop.Gone", project.Unresolved("lib/main.ex"));
    }

    [Fact]
    public void An_application_sees_its_own_modules_and_those_of_its_dependencies()
    {
        var project = new Project("""
            --- web/mix.exs
            defmodule Web.Mix, do: def(project, do: [app: :web, deps: [{:a, in_umbrella: true}]])
            --- web/lib/web.ex
            defmodule Web, do: def(run, do: [Options, Other, Fake])
            --- web/test/support/fake.ex
            defmodule Fake, do: nil
            --- a/mix.exs
            defmodule A.Mix, do: def(project, do: [app: :a])
            --- a/lib/options.ex
            defmodule Options, do: nil
            --- b/mix.exs
            defmodule B.Mix, do: def(project, do: [app: :b])
            --- b/lib/options.ex
            defmodule Options, do: nil
            defmodule Other, do: nil
            """);
        Assert.Equal("a/lib/options.ex", project.Edges("web/lib/web.ex"));
    }

    [Fact]
    public void A_script_sees_the_modules_of_the_scripts_that_it_loads()
    {
        var project = new Project("""
            --- run.exs
            Code.require_file("tools/helper.exs", __DIR__)
            import Helper
            import Other
            help()
            --- tools/helper.exs
            defmodule Helper, do: def(help, do: 1)
            --- tools/other.exs
            defmodule Other, do: nil
            """);
        Assert.Equal("tools/helper.exs", project.Edges("run.exs"));
        Assert.Equal("Other", project.Unresolved("run.exs"));
        Assert.Equal("help>tools/helper.exs:1", project.Calls("run.exs"));
    }

    [Theory]
    [InlineData("Cart.add(1)", "add>cart.ex:2")]
    [InlineData("1 |> Cart.add(2)", "add>cart.ex:4")]
    [InlineData("Cart.Line.total()", "total>cart.ex:8")]
    [InlineData("clear(); add(1)", "clear>cart.ex:5")]
    [InlineData("Cart.secret(); cart.add(1)", "")]
    [InlineData("Enum.map([], &run/1)", "run>main.ex:5")]
    public void A_call_goes_by_module_name_and_arity(string body, string calls)
    {
        var project = new Project($$"""
            --- main.ex
            defmodule Main do
              alias Shop.Cart
              import Cart, only: [clear: 0]
              @spec run(term) :: term
              def run(cart) do {{body}} end
            end
            --- cart.ex
            defmodule Shop.Cart do
              def add(0), do: 0
              def add(count) when count > 0, do: 1
              def add(a, b, c \\ 1), do: 2
              def clear, do: 3
              defp secret, do: 4
              defmodule Line do
                def total, do: clear()
              end
            end
            """);
        Assert.Equal(calls, project.Calls("main.ex"));
        Assert.Equal("", project.Calls("cart.ex"));
    }

    [Fact]
    public void The_outline_has_lines_behaviours_and_complexity()
    {
        var project = new Project("""
            --- cart.ex
            defmodule Cart do
              @moduledoc "A cart."
              @behaviour Priced
              def add(a) do
                case a && 1 do
                  1 -> if a, do: 1
                  _ -> 0
                end
              end
            end
            defprotocol Priced do
              def price(thing)
            end
            """);
        Assert.Equal(
            ["module Cart 1-10", "function add 4-9", "interface Priced 11-13", "function price 12-12"],
            project.Outline("cart.ex"));
        Assert.Equal("Priced>cart.ex:11", project.Links("cart.ex", LinkKind.Implements));
        var file = project["cart.ex"];
        Assert.Equal((1, 4, 1), (file.Functions, file.Complexity, file.CommentLines));
    }

    [Fact]
    public void Orphans_and_cycles_are_those_worth_a_look()
    {
        var project = new Project("""
            --- config/config.exs
            import Config
            --- lib/app.ex
            defmodule App, do: use(Application)
            --- lib/shop.ex
            defmodule Shop, do: Shop.Cart
            --- lib/shop/cart.ex
            defmodule Shop.Cart, do: [Shop, Web.Page]
            --- lib/web/page.ex
            defmodule Web.Page, do: Shop.Cart
            --- lib/web/live.ex
            defmodule Web.Live, do: use(Phoenix.LiveView)
            --- lib/dead.ex
            defmodule Dead, do: nil
            """);
        Assert.Equal("lib/app.ex", project.Marked(file => file.Entry));
        Assert.Equal("config/config.exs", project.Marked(file => file.Config));
        Assert.Equal("lib/dead.ex", project.Marked(file => file.Orphan));
        Assert.Equal(["lib/shop/cart.ex lib/web/page.ex"], project.Cycles);
    }
}
