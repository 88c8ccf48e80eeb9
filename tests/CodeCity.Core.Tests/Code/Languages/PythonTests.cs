using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class PythonTests
{
    [Theory]
    [InlineData("from . import a", "p/q/a.py")]
    [InlineData("from . import name", "p/q/__init__.py")]
    [InlineData("from .a import name", "p/q/a.py")]
    [InlineData("from .. import b, name", "p/__init__.py p/b.py")]
    [InlineData("from ..q import a as c", "p/q/a.py")]
    [InlineData("from p.b import *", "p/b.py")]
    [InlineData("import p.q.a, p.b as b", "p/b.py p/q/a.py")]
    [InlineData("from p.loose import c", "p/loose/c.py")]
    [InlineData("import json, a", "")]
    [InlineData("if typing.TYPE_CHECKING:\n  import p.b\nelse:\n  import p", "p/b.py(type) p/__init__.py")]
    [InlineData("def f():\n  from . import a", "p/q/a.py(dynamic)")]
    [InlineData("if __name__ == '__main__':\n  import p.b\nelse:\n  import p", "p/b.py(dynamic) p/__init__.py")]
    [InlineData("importlib.import_module('p.b')", "p/b.py(dynamic)")]
    [InlineData("# import p.b\n'''\nimport p.b\n'''", "")]
    public void An_import_leads_to_the_module_or_else_to_its_package(string code, string edges)
    {
        var project = new Project($"""
            --- p/q/main.py
            {code}
            --- p/__init__.py
            --- p/b.py
            --- p/loose/c.py
            --- p/q/__init__.py
            --- p/q/a.py
            --- p/q/json.py
            """);
        Assert.Equal((edges, ""), (project.Edges("p/q/main.py"), project.Unresolved("p/q/main.py")));
    }

    [Theory]
    [InlineData("src/", "tests/", "pyproject.toml", "")]
    [InlineData("backend/", "backend/tests/unit/", "backend/requirements.txt", "")]
    [InlineData("backend/src/", "backend/tests/", "backend/setup.py", "")]
    [InlineData("lib/", "tests/", "pyproject.toml", "[tool.setuptools.packages.find]\nwhere = ['lib']")]
    [InlineData("lib/", "tests/", "pyproject.toml", "[[tool.poetry.packages]]\ninclude = 'shop'\nfrom = 'lib'")]
    [InlineData("lib/", "tests/", "setup.cfg", "[options]\npackage_dir =\n    =lib")]
    [InlineData("src/", "tests/", "pyproject.toml", "[broken")]
    public void The_project_file_says_where_packages_start(string root, string tests, string file, string settings)
    {
        var project = new Project($"""
            --- {file}
            {settings}
            --- {tests}test_cart.py
            from shop.cart import Cart
            --- {root}shop/__init__.py
            --- {root}shop/cart.py
            --- decoy/shop/__init__.py
            --- decoy/shop/cart.py
            """);
        Assert.Equal(root + "shop/cart.py", project.Edges(tests + "test_cart.py"));
    }

    [Fact]
    public void Another_project_is_reached_only_if_it_is_required()
    {
        var project = new Project("""
            --- app/pyproject.toml
            [project]
            dependencies = ["Shop_Core>=1"]
            scripts = { go = "cli:main" }
            --- app/cli.py
            import core, other, os.path
            import core.gone
            from .gone import name
            __import__(name)
            --- libs/core/pyproject.toml
            project.name = "shop-core"
            --- libs/core/core.py
            --- libs/other/pyproject.toml
            project.name = "other"
            --- libs/other/other.py
            --- libs/other/run.py
            if __name__ == "__main__": pass
            """);
        Assert.Equal(("libs/core/core.py", "other os"), (project.Edges("app/cli.py"), project.External("app/cli.py")));
        Assert.Equal("core.gone .gone name", project.Unresolved("app/cli.py"));
        Assert.Equal("app/cli.py libs/other/run.py", project.Marked(file => file.Entry));
        Assert.Equal("libs/other/other.py", project.Marked(file => file.Orphan));
    }

    [Fact]
    public void Calls_follow_packages_classes_and_annotations()
    {
        var project = new Project(""""
            --- shop/__init__.py
            from .cart import *
            from .price import price
            --- shop/price.py
            def price(): pass
            --- shop/cart.py
            class Base:
                """Saves."""
                def save(self): pass
            class Cart(Base):
                def __init__(self):
                    self.base = Base()
                @property
                def twin(self) -> "Cart": pass
                def add(self, items):
                    self.base.save() or super().save()
                    return [save() for item in items if item]
            --- main.py
            import shop.cart
            from shop import Cart, price
            def run(cart: Cart | None, unknown):
                cart.twin.add(); unknown.add(); price()
                shop.cart.Cart().save()
            def hide(price): price()
            """");
        Assert.Equal(
            "add>shop/cart.py:9 price>shop/price.py:1 Cart>shop/cart.py:5 save>shop/cart.py:3",
            project.Calls("main.py"));
        Assert.Equal("Base>shop/cart.py:1 save>shop/cart.py:3 save>shop/cart.py:3", project.Calls("shop/cart.py"));
        Assert.Equal(
            [
                "class Base 1-3", "method save 3-3", "class Cart 4-11", "constructor __init__ 5-6", "field base 6-6",
                "method twin 8-8", "method add 9-11",
            ],
            project.Outline("shop/cart.py"));
        var cart = project["shop/cart.py"];
        Assert.Equal((4, 7, 10, 1), (cart.Functions, cart.Complexity, cart.CodeLines, cart.CommentLines));
    }

    [Theory]
    [InlineData("def f(c: Cart): c.add()")]
    [InlineData("def f(c: Cart = None): c.add()")]
    [InlineData("def f(c: Cart[int]): c.add()")]
    [InlineData("def f(c: Optional[Cart]): c.add()")]
    [InlineData("def f(c: None | Cart): c.add()")]
    [InlineData("def f(z):\n  c: Cart = z\n  c.add()")]
    [InlineData("def f() -> Cart: ...\nf().add()")]
    public void An_annotation_gives_a_value_its_type(string code)
    {
        var project = new Project($"""
            --- main.py
            from cart import Cart
            {code}
            --- cart.py
            class Cart:
                def add(self): pass
            """);
        Assert.EndsWith("add>cart.py:2", project.Calls("main.py"), StringComparison.Ordinal);
        Assert.Equal("Cart>cart.py:1", project.Links("main.py", LinkKind.Type));
    }

    [Theory]
    [InlineData("__name__ == '__main__'", "a.py")]
    [InlineData("('__main__' == __name__)", "a.py")]
    [InlineData("__name__ != '__main__'", "")]
    [InlineData("name == '__main__'", "")]
    [InlineData("'__main__' == module.__name__", "")]
    public void Only_the_check_of_its_own_name_makes_a_file_an_entry_point(string condition, string entries) =>
        Assert.Equal(entries, new Project($"--- a.py\nif {condition}: pass").Marked(file => file.Entry));

    [Theory]
    [InlineData("p/a.py", "'.b', __package__", "p/b.py(dynamic)", "")]
    [InlineData("p/a.py", "'.b', package=__package__", "p/b.py(dynamic)", "")]
    [InlineData("p/__init__.py", "'.b', __name__", "p/b.py(dynamic)", "")]
    [InlineData("p/a.py", "'.b', __name__", "", ".b")]
    [InlineData("p/a.py", "'.b', other", "", ".b")]
    [InlineData("p/a.py", "'.gone', __package__", "", ".gone")]
    [InlineData("p/a.py", "'no-name'", "", "no-name")]
    [InlineData("p/a.py", "'p.' + 'b'", "", "'p.' + 'b'")]
    public void A_relative_name_is_loaded_only_from_the_own_package(
        string path, string arguments, string edges, string unresolved)
    {
        var project = new Project($"--- {path}\nimportlib.import_module({arguments})\n--- p/b.py\n");
        Assert.Equal((edges, unresolved), (project.Edges(path), project.Unresolved(path)));
    }
}
