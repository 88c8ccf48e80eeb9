[(line_comment) (block_comment)] @comment

; Imports

(package_declaration [(identifier) (scoped_identifier)] @note.package)
(import_declaration [(identifier) (scoped_identifier)] @source) @import
(import_declaration "static") @is.static
(import_declaration (asterisk)) @is.wildcard

; Types

(class_declaration name: (_) @name) @definition.class
(record_declaration name: (_) @name) @definition.class
(interface_declaration name: (_) @name) @definition.interface
(annotation_type_declaration name: (_) @name) @definition.interface
(enum_declaration name: (_) @name) @definition.enum
(object_creation_expression type: (_) @base (class_body)) @definition.class
(enum_constant body: (_) @definition.class)
(type_parameter (type_identifier) @name @definition.type-parameter (type_bound . (_) @declared)?)
(program (_ (modifiers "public")) @is.public)
(program (_ (modifiers [(annotation) (marker_annotation)])) @is.annotated)

(superclass (_) @base)
(extends_interfaces (type_list (_) @base))
(super_interfaces (type_list (_) @base.implements))

; Members

(method_declaration type: (_) @declared name: (_) @name parameters: (_) @parameters) @definition.method
(method_declaration !body) @is.declaration
(method_declaration parameters: (formal_parameters (spread_parameter))) @is.variadic
(constructor_declaration name: (_) @name parameters: (_) @parameters) @definition.constructor
(constructor_declaration parameters: (formal_parameters (spread_parameter))) @is.variadic
(record_declaration
  parameters: (_) @parameters
  body: (class_body (compact_constructor_declaration name: (_) @name) @definition.constructor))
(annotation_type_element_declaration type: (_) @declared name: (_) @name) @definition.method @is.declaration
(field_declaration type: (_) @declared declarator: (variable_declarator name: (_) @name) @definition.field)
(constant_declaration type: (_) @declared declarator: (variable_declarator name: (_) @name) @definition.constant)
(enum_constant name: (_) @name) @definition.constant @is.self
(record_declaration
  parameters: (formal_parameters (formal_parameter name: (_) @name) @definition.field @is.component))

; Parameters and locals

(formal_parameter type: (_) @declared name: (_) @name) @definition.parameter
(spread_parameter (variable_declarator name: (_) @name)) @definition.parameter
(catch_formal_parameter name: (_) @name) @definition.parameter
(catch_formal_parameter (catch_type . (_) @declared .) name: (_) @name) @definition
(lambda_expression parameters: (identifier) @name @definition.parameter)
(method_invocation
  name: (_) @value
  arguments: (argument_list . (lambda_expression parameters: (identifier) @name @definition @is.lambda)))
(inferred_parameters (identifier) @name @definition.parameter)
(local_variable_declaration
  type: (_) @declared declarator: (variable_declarator name: (_) @name) @definition.variable
  (#not-eq? @declared "var"))
(local_variable_declaration
  type: (type_identifier) @_var declarator: (variable_declarator name: (_) @name value: (_) @value) @definition.variable
  (#eq? @_var "var"))
(resource type: (_) @declared name: (_) @name (#not-eq? @declared "var")) @definition.variable
(resource type: (_) @_var name: (_) @name value: (_) @value (#eq? @_var "var")) @definition.variable
(enhanced_for_statement type: (_) @declared name: (_) @name @definition.variable (#not-eq? @declared "var"))
(enhanced_for_statement
  type: (_) @_var name: (_) @name @definition.variable @is.element value: (_) @value (#eq? @_var "var"))
(instanceof_expression right: (_) @declared name: (_) @name @definition.variable)
(type_pattern . (_) @declared (identifier) @name) @definition.variable
(record_pattern_component . (_) @declared (identifier) @name) @definition.variable

[(block) (for_statement) (enhanced_for_statement) (try_with_resources_statement) (catch_clause) (switch_rule)] @scope
(lambda_expression) @scope.closure

; Uses

(method_invocation object: (_)? @receiver name: (_) @name arguments: (_) @arguments) @call
(method_reference . (_) @receiver "::" (identifier) @name) @call
(method_reference . (_) @callee "new") @new
(object_creation_expression type: (_) @callee arguments: (_) @arguments) @new
(explicit_constructor_invocation constructor: (_) @name arguments: (_) @arguments) @new
(field_access object: (_) @receiver field: (_) @name) @member @use
(array_access array: (_) @receiver "[" @name) @member
(scoped_type_identifier . (_) @receiver (type_identifier) @name .) @member @type
(scoped_identifier scope: (_) @receiver name: (_) @name) @member
(array_type dimensions: (dimensions . "[" @name)) @member
(array_type element: (_) @argument) @generic
(generic_type . (_) @inner) @wrapper
(generic_type (type_arguments (_) @argument)) @generic
(wildcard "extends" (_) @inner) @wrapper
(parenthesized_expression . (_) @inner) @wrapper
(cast_expression type: (_) @inner.type) @wrapper

(type_identifier) @type
(annotation name: (_) @type)
(marker_annotation name: (_) @type)
(record_pattern . (_) @type)
(uses_module_directive type: (_) @type)
(provides_module_directive [(identifier) (scoped_identifier)] @type)

; Marks

(method_declaration (modifiers "static") type: (void_type) name: (_) @note.entry (#eq? @note.entry "main"))
(marker_annotation name: (_) @note.test (#any-of? @note.test "Test" "ParameterizedTest"))

; Decisions

[
  (if_statement) (for_statement) (enhanced_for_statement) (while_statement) (do_statement) (catch_clause)
  (ternary_expression) "case" "&&" "||"
] @branch
