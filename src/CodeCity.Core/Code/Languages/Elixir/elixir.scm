; Nearly everything is a call here, so the patterns go by its name.

(comment) @comment
(unary_operator
  operator: "@"
  operand: (call target: (identifier) @_doc (arguments [(string) (sigil)]))
  (#any-of? @_doc "doc" "moduledoc" "typedoc")) @comment

; Directives

(call
  target: (identifier) @_directive
  (arguments . [(alias) @source (dot right: (alias)) @source (dot right: (tuple (alias) @source))])
  (#any-of? @_directive "alias" "import" "require" "use")) @import
(call
  target: (identifier) @_directive
  (arguments . (dot left: (_) @prefix right: (tuple)) @group)
  (#any-of? @_directive "alias" "import" "require" "use"))
(call
  target: (identifier) @_directive
  (arguments . [(alias) (dot) (identifier)] @source (keywords (pair key: (_) @_as value: (alias) @alias)))
  (#any-of? @_directive "alias" "require")
  (#eq? @_as "as: ")) @import
(call
  target: (identifier) @_directive
  (arguments . (identifier) @source .)
  (#eq? @_directive "alias")
  (#eq? @source "__MODULE__")) @import
(call
  target: (identifier) @_directive
  (arguments . (alias) @source (keywords (pair key: (_) @_only value: (list (keywords (pair key: (_) @imported))))))
  (#eq? @_directive "import")
  (#eq? @_only "only: ")) @import
(call target: (identifier) @_directive (#eq? @_directive "alias")) @is.alias
(call target: (identifier) @_directive (#eq? @_directive "import")) @is.import
(call target: (identifier) @_directive (#eq? @_directive "use")) @is.use

(call
  target: (dot) @_loader
  (arguments . (string) @source . (identifier) @_folder .)
  (#any-of? @_loader "Code.require_file" "Code.eval_file")
  (#eq? @_folder "__DIR__")) @import @is.file
(call
  target: (identifier) @_loader
  (arguments . (string . (quoted_content) .) @source .)
  (#eq? @_loader "import_config")) @import @is.file

; Modules

(call
  target: (identifier) @_keyword (arguments . [(alias) (dot)] @name) (#eq? @_keyword "defmodule")) @definition.module
(call target: (identifier) @_keyword (arguments . (alias) @name) (#eq? @_keyword "defprotocol")) @definition.interface
(call target: (identifier) @_keyword (arguments . (alias) @name @base.implements) (#eq? @_keyword "defimpl"))
  @definition.module @is.implementation
(unary_operator
  operator: "@"
  operand: (call target: (identifier) @_attribute (arguments (alias) @base.implements))
  (#eq? @_attribute "behaviour"))

; Functions. A head looks like a call, and is described as a plain name so that it is not taken for one.

(call
  target: (identifier) @_keyword
  (arguments . [
    (identifier) @name @is.nullary
    (call target: (identifier) @name (arguments) @parameters) @member
    (binary_operator
      left: [(identifier) @name @is.nullary (call target: (identifier) @name (arguments) @parameters) @member]
      operator: "when")])
  (#any-of? @_keyword "def" "defp" "defdelegate")) @definition.function
(call
  target: (identifier) @_keyword
  (arguments . [
    (identifier) @name @is.nullary
    (call target: (identifier) @name (arguments) @parameters) @member
    (binary_operator
      left: [(identifier) @name @is.nullary (call target: (identifier) @name (arguments) @parameters) @member]
      operator: "when")])
  (#any-of? @_keyword "defmacro" "defmacrop" "defguard" "defguardp")) @definition.macro
(call target: (identifier) @_keyword (#any-of? @_keyword "defp" "defmacrop" "defguardp")) @is.private
((call target: (identifier) @_keyword (arguments . (_) .) .) @is.declaration (#eq? @_keyword "def"))
(binary_operator operator: "\\\\" @optional)

(anonymous_function) @scope.closure
; What a test aliases or imports ends with its block.
(call target: (identifier) @_block (do_block) @scope (#any-of? @_block "test" "describe" "quote"))

; Uses. A shape with no name hides what is no use: attributes, the heads of specifications, and parts of directives.

(unary_operator operator: "@" operand: (call) @member)
(unary_operator
  operator: "@"
  operand: (call
    target: (identifier) @_attribute
    (arguments (binary_operator left: [(call) @member (binary_operator left: (call) @member)])))
  (#any-of? @_attribute "spec" "type" "typep" "opaque" "callback" "macrocallback"))
(dot left: (_) @member right: (tuple))
(dot right: (tuple (alias) @member))
(call target: (identifier) @_keyword (arguments . (alias) @member) (#eq? @_keyword "defmodule"))
(dot left: (_) @receiver right: [(identifier) (alias)] @name) @member
(dot right: (alias)) @type
(alias) @member @name @type

(binary_operator operator: "|>" right: (call target: (_) @callee (arguments) @arguments.piped .) @call)
(binary_operator operator: "|>" right: [(call target: (_) @callee) (identifier) @name] @call)
(unary_operator operator: "&" operand: (binary_operator left: (identifier) @name @call operator: "/"))
(call target: (_) @callee (arguments) @arguments .) @call
(call target: (_) @callee) @call

; For mix.exs

(call
  (arguments . [(identifier) @_deps (call target: (identifier) @_deps)])
  (do_block (list (tuple . (atom) @note.dependency)))
  (#eq? @_deps "deps"))
(pair key: (_) @_key value: (list (tuple . (atom) @note.dependency)) (#eq? @_key "deps: "))
(pair key: (_) @_key value: (atom) @note.app (#eq? @_key "app: "))
(pair key: (_) @note.library (#eq? @note.library "package: "))

; Decisions

(call target: (identifier) @branch (#any-of? @branch "if" "unless" "for"))
(do_block (stab_clause left: (_) @branch (#not-any-of? @branch "_" "true")))
[(else_block (stab_clause) @branch) (rescue_block (stab_clause) @branch) (catch_block (stab_clause) @branch)]
(anonymous_function (stab_clause) . (stab_clause) @branch)
(binary_operator operator: ["&&" "||" "and" "or"] @branch)
(call target: (identifier) @_with (arguments (binary_operator operator: "<-" @branch)) (#eq? @_with "with"))
