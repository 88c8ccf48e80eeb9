namespace CodeCity.Tests;

public sealed class CTests
{
    [Theory]
    [InlineData("app/x.h one/x.h", "app/x.h", "")]
    [InlineData("one/x.h elsewhere/x.h", "one/x.h", "")]
    [InlineData("one/x.h two/x.h", "", "x.h")]
    [InlineData("elsewhere/x.h", "", "x.h")]
    public void A_header_is_beside_the_includer_or_in_exactly_one_root(string headers, string edges, string unresolved)
    {
        var project = new Project(
            "--- Makefile\nCFLAGS = -Ione -I two # -Ielsewhere\n--- app/main.c\n#include \"x.h\"\n--- "
            + headers.Replace(" ", "\n--- "));
        Assert.Equal((edges, unresolved), (project.Edges("app/main.c"), project.Unresolved("app/main.c")));
    }

    [Fact]
    public void Angle_brackets_reach_include_roots_but_no_stand_in_for_a_system_header()
    {
        var project = new Project("""
            --- libs/net/CMakeLists.txt
            target_include_directories(net PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api>)
            --- app/main.cpp
            #include <wire/socket.h>
            #include <shop/cart.hpp>
            #include <unistd.h>
            #include <zlib.h>
            #include CONFIG
            // #include "zlib.h"
            #if 0
            #include "zlib.h"
            #else
            #include "../top.h"
            #endif
            int main() {}
            --- libs/net/api/wire/socket.h
            --- include/shop/cart.hpp
            --- include/unistd.h
            --- app/zlib.h
            --- app/dead.h
            --- app/other.c
            --- top.h
            """);
        Assert.Equal("libs/net/api/wire/socket.h include/shop/cart.hpp top.h", project.Edges("app/main.cpp"));
        Assert.Equal(
            ("unistd.h zlib.h", "CONFIG"), (project.External("app/main.cpp"), project.Unresolved("app/main.cpp")));
        Assert.Equal(
            ("app/main.cpp", "app/dead.h"), (project.Marked(file => file.Entry), project.Marked(file => file.Orphan)));
    }

    [Fact]
    public void A_call_goes_through_the_prototype_to_the_body()
    {
        var project = new Project("""
            --- all.h
            #include "list.h"
            --- list.h
            typedef struct list { int (*visit)(int push); } list;
            list *push(list *to);
            void tick(void);
            #define EMPTY(l) (!l)
            --- list.c
            #include "list.h"
            static void helper(void) {}
            list *push(list *to) { switch (1) { case 1: default: helper(); } return to && to ? to : 0; }
            void undeclared(void) {}
            --- linux.c
            void tick(void) {}
            --- windows.c
            void tick(void) {}
            --- other.c
            static void *push(void) {}
            --- main.c
            #include "all.h"
            void run(struct list *l) { push(l)->visit(1); EMPTY(l); tick(); helper(); undeclared(); }
            void hide(void (*tick)(void)) { tick(); }
            """);
        Assert.Equal("push>list.c:3 visit>list.h:1 EMPTY>list.h:4 tick>linux.c:1|windows.c:1", project.Calls("main.c"));
        Assert.Equal(
            ("main.c:2", "main.c:2?"), (project.Callers("list.h", "push"), project.Callers("linux.c", "tick")));
        Assert.Equal(
            ["function helper 2-2", "function push 3-3", "function undeclared 4-4"], project.Outline("list.c"));
        Assert.Equal(
            (3, 6, 0), (project["list.c"].Functions, project["list.c"].Complexity, project["list.h"].Functions));
    }

    [Fact]
    public void A_nested_class_that_is_defined_outside_keeps_its_members_to_itself()
    {
        var project = new Project("""
            --- block.cpp
            class Block { class Cursor; void read(); void next() {} };
            class Block::Cursor { void next() {} void skip() { this->next(); } };
            void Block::read() { Cursor at; at.skip(); }
            void outside() { skip(); }
            """);
        Assert.Equal("next>block.cpp:2 skip>block.cpp:2", project.Calls("block.cpp"));
    }

    [Fact]
    public void Cpp_calls_respect_namespaces_classes_and_overloads()
    {
        var project = new Project("""
            --- cart.h
            namespace shop::core {
            class Base { public: void save() {} };
            class SHOP_API Cart : public Base {
            public:
              Cart(int size);
              int add(int item, int count = 1);
              int add(void);
            };
            template <class T> T price(T item) { return item; }
            }
            namespace other { inline void price(int) {} }
            --- cart.cpp
            #include "cart.h"
            shop::core::Cart::Cart(int size) {}
            int shop::core::Cart::add(int item, int count) { save(); return price(add()); }
            namespace shop { namespace core { int Cart::add() { return this->add(1); } } }
            --- main.cpp
            #include "cart.h"
            using namespace shop::core;
            void run(std::unique_ptr<Cart> &held) {
              auto made = new shop::core::Cart(1);
              made->add(1); held->save(); other::price(1); price<int>(1);
            }
            """);
        Assert.Equal("save>cart.h:2 price>cart.h:9 add>cart.cpp:4 add>cart.cpp:3", project.Calls("cart.cpp"));
        Assert.Equal(
            "Cart>cart.cpp:2 add>cart.cpp:3 save>cart.h:2 price>cart.h:11 price>cart.h:9", project.Calls("main.cpp"));
        Assert.Equal("Base>cart.h:2", project.Links("cart.h", Code.Navigation.LinkKind.Extends));
    }
}
