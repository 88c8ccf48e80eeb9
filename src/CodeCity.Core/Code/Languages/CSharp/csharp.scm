(comment) @comment

; Imports

(using_directive !name [(identifier) (qualified_name) (alias_qualified_name) (generic_name)] @source) @import
(using_directive name: (_) @alias (_) @source @type) @import
(using_directive "global") @is.global
(using_directive "static") @is.static

; Types

(namespace_declaration name: (_) @name) @definition.namespace
(file_scoped_namespace_declaration name: (_) @name) @definition.namespace @is.rest
(class_declaration name: (_) @name) @definition.class
(record_declaration "struct" name: (_) @name) @definition.struct
(record_declaration name: (_) @name) @definition.class
(struct_declaration name: (_) @name) @definition.struct
(interface_declaration name: (_) @name) @definition.interface
(enum_declaration name: (_) @name) @definition.enum
(delegate_declaration name: (_) @name) @definition.type
(type_parameter name: (_) @name @definition.type-parameter @is.generic)

(base_list [(identifier) (generic_name) (qualified_name) (alias_qualified_name)] @base)
(primary_constructor_base_type type: (_) @base)

(class_declaration (modifier) @_modifier (#eq? @_modifier "public")) @is.public
(record_declaration (modifier) @_modifier (#eq? @_modifier "public")) @is.public
(struct_declaration (modifier) @_modifier (#eq? @_modifier "public")) @is.public
(interface_declaration (modifier) @_modifier (#eq? @_modifier "public")) @is.public
(enum_declaration (modifier) @_modifier (#eq? @_modifier "public")) @is.public
(delegate_declaration (modifier) @_modifier (#eq? @_modifier "public")) @is.public
(class_declaration (modifier) @_modifier (#eq? @_modifier "file")) @is.file
(record_declaration (modifier) @_modifier (#eq? @_modifier "file")) @is.file

; Members

; The grammar reads an extension block as a constructor that holds local functions.
(constructor_declaration name: (_) @name body: (_) @body (#eq? @name "extension")) @definition.extension
(constructor_declaration name: (_) @name parameters: (_) @parameters) @definition.constructor
(constructor_declaration (modifier) @_modifier (#eq? @_modifier "static")) @is.static
(method_declaration returns: (_) @declared name: (_) @name parameters: (_) @parameters) @definition.method
(method_declaration !body) @is.declaration
(method_declaration (explicit_interface_specifier)) @is.explicit
(method_declaration parameters: (parameter_list . (parameter (modifier) @_this)) (#eq? @_this "this")) @is.extension
(local_function_statement type: (_) @declared name: (_) @name parameters: (_) @parameters) @definition.function
(operator_declaration operator: _ @name) @definition.method
(conversion_operator_declaration "operator" @name) @definition.method
(destructor_declaration "~" @name) @definition.method
(property_declaration type: (_) @declared name: (_) @name) @definition.property
(property_declaration (explicit_interface_specifier)) @is.explicit
(event_declaration type: (_) @declared name: (_) @name) @definition.property
(indexer_declaration type: (_) @declared "this" @name) @definition.property
(enum_member_declaration name: (_) @name) @definition.constant @is.self
(field_declaration (variable_declaration (variable_declarator name: (_) @name) @definition.field))
(event_field_declaration (variable_declaration (variable_declarator name: (_) @name) @definition.field))
(record_declaration (parameter_list (parameter name: (_) @name) @definition.property))

; Parameters and locals

(parameter type: (_)? @declared name: (_) @name) @definition.parameter
(parameter (modifier) @_this name: (_) @name (#eq? @_this "this")) @definition @is.this
(parameter "=" @optional)
; The type and the name after `params` are two children of the list, so one of them is counted as optional.
(parameter_list "params" @optional type: (_) @declared name: (_) @name @definition.parameter)
(method_declaration parameters: (parameter_list "params")) @is.variadic
(constructor_declaration parameters: (parameter_list "params")) @is.variadic
(local_function_statement parameters: (parameter_list "params")) @is.variadic

(implicit_parameter) @name @definition.parameter
(invocation_expression
  function: (_) @value
  arguments: (argument_list (argument (lambda_expression parameters: (implicit_parameter) @name @definition))))
  @is.lambda
(object_creation_expression
  type: (_) @value
  arguments: (argument_list (argument (lambda_expression parameters: (implicit_parameter) @name @definition))))
  @is.lambda
(variable_declarator name: (_) @name) @definition.variable
(variable_declaration type: (implicit_type) (variable_declarator name: (_) @name "=" (_) @value) @definition)
(variable_declaration
  type: (_) @declared (variable_declarator name: (_) @name) @definition (#not-eq? @declared "var"))
(foreach_statement
  type: (implicit_type) left: (identifier) @name @definition.variable @is.element right: (_) @value)
(foreach_statement type: (_) @declared left: (identifier) @name @definition.variable (#not-eq? @declared "var"))
(declaration_expression name: (_) @name) @definition.variable
(declaration_expression type: (_) @declared name: (_) @name (#not-eq? @declared "var")) @definition
(invocation_expression
  function: (_) @value
  arguments: (argument_list (argument (declaration_expression type: (implicit_type) name: (_) @name) @definition)))
  @is.out
(declaration_pattern name: (_) @name) @definition.variable
(declaration_pattern type: (_) @declared name: (_) @name (#not-eq? @declared "var")) @definition
(recursive_pattern type: (_)? @declared name: (_) @name) @definition.variable
(is_pattern_expression expression: (_) @value pattern: (recursive_pattern !type name: (_) @name) @definition)
(is_pattern_expression
  expression: (_) @value pattern: (negated_pattern (recursive_pattern !type name: (_) @name) @definition))
(list_pattern name: (_) @name @definition.variable)
(tuple_pattern name: (_) @name @definition.variable)
(parenthesized_variable_designation name: (_) @name @definition.variable)
(catch_declaration type: (_) @declared name: (_) @name) @definition.variable
(from_clause name: (_) @name @definition.variable @is.element "in" (_) @value)
(let_clause . (identifier) @name @definition.variable)

[
  (block) (for_statement) (foreach_statement) (using_statement) (catch_clause) (switch_expression_arm)
  (query_expression)
] @scope
[(lambda_expression) (anonymous_method_expression)] @scope.closure

; Uses

(invocation_expression function: (_) @callee arguments: (_) @arguments) @call
(object_creation_expression type: (_) @callee arguments: (_)? @arguments) @new
(implicit_object_creation_expression "new" @name (argument_list) @arguments) @new
(constructor_initializer ["this" "base"] @name (argument_list) @arguments) @new
(member_access_expression expression: _ @receiver name: (_) @name) @member @use
(element_access_expression expression: _ @receiver subscript: (bracketed_argument_list "[" @name)) @member
(with_expression . (_) @receiver (with_initializer . (identifier) @member @name @use))
(await_expression "await" @name (_) @receiver) @member
(qualified_name qualifier: (_) @receiver name: (_) @name) @member
(alias_qualified_name alias: (_) @receiver name: (_) @name) @member
(array_type rank: (array_rank_specifier "[" @name)) @member
(array_type type: (_) @argument) @generic
(generic_name (identifier) @inner) @wrapper
(generic_name (type_argument_list (_) @argument)) @generic
(nullable_type type: (_) @inner) @wrapper
(ref_type type: (_) @inner) @wrapper
(parenthesized_expression (_) @inner) @wrapper
(postfix_unary_expression (_) @inner) @wrapper
(with_expression . (_) @inner) @wrapper
(conditional_expression consequence: (_) @inner) @wrapper
(binary_expression left: (_) @inner operator: "??") @wrapper
(cast_expression type: (_) @inner.type @type) @wrapper
(as_expression right: (_) @inner.type @type) @wrapper
(array_creation_expression type: (_) @inner.type @type) @wrapper
[(string_literal "\"" @name .) (interpolated_string_expression (interpolation_start) @name)] @member

; `new()` takes its type from what it initialises. The tag keeps a local that is not used again.
(variable_declarator name: (_) @name (implicit_object_creation_expression) @value) @definition @is.created
(property_declaration
  name: (_) @name
  value: [
    (implicit_object_creation_expression) @value
    (arrow_expression_clause (implicit_object_creation_expression) @value)]) @definition
(method_declaration
  name: (_) @name
  body: [
    (arrow_expression_clause (implicit_object_creation_expression) @value)
    (block (return_statement (implicit_object_creation_expression) @value))]) @definition

; What an initializer sets is a member of the new object, whatever else has that name.
(object_creation_expression
  initializer: (initializer_expression (assignment_expression left: (identifier) @member @name @use))) @receiver
(implicit_object_creation_expression
  (initializer_expression (assignment_expression left: (identifier) @member @name @use))) @receiver

(attribute name: (_) @type)
(attribute name: [(identifier) @note.attribute (generic_name (identifier) @note.attribute)])
(attribute name: (qualified_name name: (identifier) @note.attribute))
(array_type type: (_) @type)
(type_argument_list (_) @type)
(tuple_element type: (_) @type)
(typeof_expression type: (_) @type)
(default_expression type: (_) @type)
(is_expression right: (_) @type)
(type_pattern type: (_) @type)
(declaration_pattern type: (_) @type)
(recursive_pattern type: (_) @type)
(catch_declaration type: (_) @type)
(type_parameter_constraint type: (_) @type)
(explicit_interface_specifier (_) @type)
(delegate_declaration type: (_) @type)
(operator_declaration type: (_) @type)
(conversion_operator_declaration type: (_) @type)

(argument (identifier) @use .)
(attribute_argument (identifier) @use .)
(assignment_expression right: (identifier) @use)
(expression_statement (assignment_expression left: (identifier) @use))
(variable_declarator "=" (identifier) @use)
(element_access_expression expression: (identifier) @use)
(constant_pattern (identifier) @use)
(binary_expression (identifier) @use)
(conditional_expression (identifier) @use)
(prefix_unary_expression (identifier) @use)
(return_statement (identifier) @use)
(if_statement condition: (identifier) @use)
(arrow_expression_clause (identifier) @use)
(initializer_expression (identifier) @use)
(interpolation (identifier) @use)

; Marks

(global_statement (_ ";" @note.statement))
(method_declaration (modifier) @_static name: (_) @note.entry (#eq? @_static "static") (#eq? @note.entry "Main"))
(attribute name: (identifier) @note.test (#any-of? @note.test "Fact" "Theory" "Test" "TestCase" "TestMethod"))

; Decisions

[
  (if_statement) (for_statement) (foreach_statement) (while_statement) (do_statement) (catch_clause)
  (conditional_expression) "case" "&&" "||" "??" "??="
] @branch
(switch_expression_arm . (_) @branch (#not-eq? @branch "_"))
