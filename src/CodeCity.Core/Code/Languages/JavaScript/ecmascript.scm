; What JavaScript and TypeScript share. Where two patterns define one name, the earlier one gives its kind.

(comment) @comment

; Imports

(import_statement source: (string) @source) @import
(import_statement (import_clause (identifier) @alias @is.default) source: (string) @source) @import
(import_statement (import_clause (namespace_import (identifier) @alias)) source: (string) @source) @import
(import_statement
  (import_clause (named_imports (import_specifier name: (_) @imported alias: (_)? @alias) @import))
  source: (string) @source)

(export_statement source: (string) @source) @import @is.reexport
(export_statement "*" source: (string) @source) @import @is.wildcard
(export_statement (namespace_export (_) @alias) source: (string) @source) @import
(export_statement
  (export_clause (export_specifier name: (_) @imported alias: (_)? @alias) @import)
  source: (string) @source)

(call_expression function: (import) arguments: (arguments . (_) @source)) @import @is.dynamic
(call_expression function: (import) arguments: (arguments (comment) . (_) @source)) @import @is.dynamic
(call_expression
  function: (identifier) @_require
  arguments: (arguments . (_) @source .)
  (#eq? @_require "require")) @import @is.require
(variable_declarator
  name: [
    (identifier) @alias
    (object_pattern [
      (shorthand_property_identifier_pattern) @imported
      (pair_pattern key: (property_identifier) @imported value: (identifier) @alias)])]
  value: [
    (call_expression function: (identifier) @_loader arguments: (arguments . (string) @source .))
    (await_expression (call_expression function: (import) @_loader arguments: (arguments . (string) @source .)))]
  (#any-of? @_loader "require" "import")) @import
(new_expression
  constructor: (identifier) @_worker
  arguments: (arguments . (new_expression arguments: (arguments . (string (string_fragment) @note.worker))))
  (#any-of? @_worker "Worker" "SharedWorker"))

; Exports

(export_statement declaration: (_) @is.exported)
(export_statement "default" declaration: (_) @is.default)
(export_statement declaration: (_ (variable_declarator) @is.exported))
(export_statement (export_clause (export_specifier name: (_) @name @value !alias) @definition.export) !source)
(export_statement (export_clause (export_specifier name: (_) @value alias: (_) @name) @definition.export) !source)
(export_statement "default" @name value: (class) @definition.class @is.default)
(export_statement "default" @name value: (object) @definition.object @is.default)
(export_statement "default" @name value: [(arrow_function) (function_expression)] @definition.function @is.default)
(export_statement "default" @name value: (_) @value) @definition.export

; Functions and classes

(function_declaration name: (_) @name) @definition.function @scope.function
(generator_function_declaration name: (_) @name) @definition.function @scope.function
(class_declaration name: (_) @name) @definition.class
(method_definition name: (_) @name (#eq? @name "constructor")) @definition.constructor
(method_definition "static"? @is.static ["get" "set"]? @is.accessor name: (_) @name) @definition.method

(variable_declarator
  name: (identifier) @name
  value: [
    (arrow_function) @definition.function
    (function_expression) @definition.function
    (generator_function) @definition.function
    (class) @definition.class
    (object) @definition.object])
(pair
  key: (property_identifier) @name
  value: [(arrow_function) @definition.method (function_expression) @definition.method (object) @definition.object])
(assignment_expression
  left: (member_expression
    object: (member_expression object: (identifier) @owner property: (_) @_prototype)
    property: (_) @name)
  right: (function_expression) @definition.method
  (#eq? @_prototype "prototype"))
(assignment_expression
  left: (member_expression object: (this) property: (_) @name)
  right: [(arrow_function) (function_expression)] @definition.method @is.member)
(class) @definition.class
(object [(method_definition) (pair value: [(arrow_function) (function_expression) (object)])]) @definition.object

; CommonJS

(assignment_expression
  left: (member_expression object: (_) @_exports property: (_) @name)
  right: [(arrow_function) (function_expression)] @definition.function @is.assigned
  (#any-of? @_exports "exports" "module.exports"))
(assignment_expression
  left: (member_expression object: (_) @_exports property: (_) @name)
  right: (_) @value
  (#any-of? @_exports "exports" "module.exports")) @definition.export
(assignment_expression
  left: (member_expression object: (identifier) @_module property: (_) @name)
  right: [
    (arrow_function) @definition.function
    (function_expression) @definition.function
    (class) @definition.class
    (object) @definition.object
    (identifier) @value @definition.export]
  (#eq? @_module "module")
  (#eq? @name "exports")) @is.whole @is.assigned
(assignment_expression
  left: (_) @_exports
  right: (object [
    (shorthand_property_identifier) @name @value @definition.export
    (pair key: (property_identifier) @name value: (identifier) @value) @definition.export])
  (#eq? @_exports "module.exports"))

; Values

(variable_declarator name: (identifier) @name value: (_)? @value) @definition.variable
(variable_declaration (variable_declarator) @is.hoisted)
(assignment_expression
  left: (member_expression object: (this) property: (_) @name)
  right: (_) @value) @definition.field @is.member
(function_expression name: (_) @name @definition.parameter)
(arrow_function parameter: (_) @name @definition.parameter)
(catch_clause parameter: (identifier) @name @definition.parameter)
(for_in_statement kind: _ left: (identifier) @name @definition.variable)
(shorthand_property_identifier_pattern) @name @definition.variable
(pair_pattern value: (identifier) @name @definition.variable)
(array_pattern (identifier) @name @definition.variable)
(rest_pattern (identifier) @name @definition.variable)
(assignment_pattern left: (identifier) @name @definition.variable)

[(statement_block) (for_statement) (for_in_statement) (catch_clause) (switch_body)] @scope
(arrow_function) @scope.closure
[(function_expression) (generator_function)] @scope.function

; Uses

(member_expression object: (_) @receiver property: (_) @name) @member
(call_expression function: (_) @callee) @call
(new_expression constructor: (_) @callee) @new
(parenthesized_expression . (_) @inner .) @wrapper
(await_expression (_) @inner) @wrapper

; Decisions

[
  (if_statement) (for_statement) (for_in_statement) (while_statement) (do_statement) (switch_case) (catch_clause)
  (ternary_expression) "&&" "||" "??" "&&=" "||=" "??="
] @branch
