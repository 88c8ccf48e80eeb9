(comment) @comment

; Imports

(package_clause (package_identifier) @note.package)
(import_spec name: (_)? @alias path: (_) @source) @import
((comment) @note.ignored (#any-of? @note.ignored "//go:build ignore" "// +build ignore"))

; Types

(type_spec name: (_) @name type: (struct_type (field_declaration_list) @body)) @definition.struct
(type_spec name: (_) @name type: (interface_type) @body) @definition.interface
(type_spec name: (_) @name type: (_) @declared) @definition.type
(type_alias name: (_) @name type: (_) @declared) @definition.type
(type_parameter_declaration name: (_) @name @definition.type-parameter type: (type_constraint . (_) @declared .)?)

(field_declaration name: (_) @name @definition.field type: (_) @declared)
(field_declaration !name type: (type_identifier) @name @declared) @definition.field
(field_declaration !name type: (qualified_type name: (_) @name) @declared) @definition.field
(type_spec type: (struct_type (field_declaration_list (field_declaration !name type: (_) @base))))
(type_spec type: (interface_type (type_elem . (_) @base .)))

; Functions. Of several results, the first is the one that a chain of calls goes on with.

(function_declaration name: (_) @name) @definition.function
(method_declaration
  receiver: (parameter_list (parameter_declaration type: (_) @owner)) name: (_) @name) @definition.method
(method_elem name: (_) @name) @definition.method @is.declaration
(function_declaration !body) @is.declaration
(function_declaration name: (_) @name result: (_) @declared) @definition
(method_declaration name: (_) @name result: (_) @declared) @definition
(method_elem name: (_) @name result: (_) @declared) @definition
(parameter_list . (parameter_declaration type: (_) @inner)) @wrapper
(source_file
  (var_declaration (var_spec name: (_) @name value: (expression_list . (func_literal) @definition.function .))))

; Values. A local exists only after its declaration, so `log := log.New()` still finds the package.

(parameter_declaration name: (_) @name @definition.parameter type: (_) @declared)
(variadic_parameter_declaration name: (_) @name) @definition.parameter
(const_spec name: (identifier) @name type: (_)? @declared) @definition.constant
(var_spec name: (identifier) @name type: (_)? @declared) @definition.variable
(var_spec . name: (identifier) @name value: (expression_list . (_) @value)) @definition
(statement_list (var_declaration (var_spec) @is.ordered))
(short_var_declaration left: (expression_list (identifier) @name)) @definition.variable @is.ordered
(short_var_declaration
  left: (expression_list . (identifier) @name) right: (expression_list . (_) @value)) @definition
(range_clause left: (expression_list (identifier) @name) ":=") @definition.variable @is.ordered
(range_clause left: (expression_list (_) . (identifier) @name) ":=" right: (_) @value) @definition @is.element
(receive_statement left: (expression_list (identifier) @name) ":=") @definition.variable @is.ordered
(type_switch_statement alias: (expression_list (identifier) @name) value: (_) @definition.variable @is.ordered)

[
  (block) (if_statement) (for_statement) (expression_switch_statement) (type_switch_statement) (expression_case)
  (type_case) (default_case) (communication_case) (function_type) (field_declaration_list) (interface_type)
] @scope
(func_literal) @scope.closure

; Uses

(call_expression
  function: (identifier) @_builtin arguments: (argument_list . (_) @inner.type)
  (#any-of? @_builtin "new" "make")) @wrapper
(call_expression function: (_) @callee) @call
(type_conversion_expression type: (generic_type) @callee) @call
(selector_expression operand: (_) @receiver field: (_) @name) @member @use
(index_expression operand: (_) @receiver "[" @name) @member
(qualified_type package: (_) @receiver name: (_) @name) @member @type
[(slice_type "[" @name) (array_type "[" @name) (map_type "[" @name)] @member
[(slice_type element: (_) @argument) (array_type element: (_) @argument) (map_type value: (_) @argument)] @generic
(pointer_type (_) @inner) @wrapper
(generic_type type: (_) @inner) @wrapper
(unary_expression operator: ["&" "*"] operand: (_) @inner) @wrapper
(parenthesized_expression . (_) @inner) @wrapper
(slice_expression operand: (_) @inner) @wrapper
(composite_literal type: (_) @inner.type) @wrapper
(type_assertion_expression type: (_) @inner.type) @wrapper

; A key is a value in a map, and otherwise a field of the literal's type, whatever else has that name.
(composite_literal
  type: (map_type) body: (literal_value (keyed_element key: (literal_element (identifier) @member @name))))
(composite_literal
  type: (_) @receiver body: (literal_value (keyed_element key: (literal_element (identifier) @member @name))))
(keyed_element key: (literal_element (identifier) @member))

(type_identifier) @type
(identifier) @use

; Decisions

[(if_statement) (for_statement) (expression_case) (type_case) (communication_case) "&&" "||"] @branch
