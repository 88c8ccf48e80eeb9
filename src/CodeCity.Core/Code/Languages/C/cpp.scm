; What C++ adds. It comes before c.scm, so that its kinds win.

(namespace_definition name: (_) @name) @definition.namespace
(using_declaration "namespace" [(identifier) (qualified_identifier)] @note.using)
(class_specifier name: (_) @name.declarator body: (_)) @definition.class
(struct_specifier name: (_) @name.declarator body: (_)) @definition.struct
(base_class_clause [(type_identifier) (qualified_identifier) (template_type)] @base)
(alias_declaration name: (_) @name type: (type_descriptor type: (_) @declared)) @definition.type
(type_parameter_declaration (type_identifier) @name @definition.type-parameter)
(template_declaration) @scope
(template_declaration
  [(function_definition) (class_specifier) (struct_specifier) (declaration) (alias_declaration)] @is.hoisted)
(namespace_definition !name) @within.internal

(reference_declarator (_) @inner) @wrapper

; A member that is defined outside its class is named by the last part of its qualified name.
(function_definition
  declarator: (function_declarator
    declarator: (qualified_identifier name: [(destructor_name) (qualified_identifier name: (destructor_name))]))
  @name.declarator) @definition.method
(function_definition !type declarator: (function_declarator declarator: (qualified_identifier)) @name.declarator)
  @definition.constructor
(field_declaration_list
  (function_definition !type declarator: (function_declarator declarator: (identifier) @name)) @definition.constructor)
(field_declaration_list
  (declaration !type declarator: (function_declarator declarator: (identifier) @name)) @definition.constructor)
(field_declaration_list (function_definition declarator: (_) @name.declarator) @definition.method)
(field_declaration
  declarator: [
    (function_declarator declarator: [(field_identifier) (operator_name)] @name)
    (pointer_declarator declarator: (function_declarator declarator: (field_identifier) @name))
    (reference_declarator (function_declarator declarator: (field_identifier) @name))
  ]) @definition.method @is.declaration
(declaration
  declarator: (reference_declarator (function_declarator declarator: (identifier) @name)))
  @definition.function @is.declaration

(function_declarator declarator: (_) @name.declarator parameters: (_) @parameters) @definition
(function_declarator declarator: (_) @name.declarator parameters: (parameter_list "..." @is.variadic)) @definition
(function_declarator
  declarator: (_) @name.declarator
  parameters: (parameter_list (variadic_parameter_declaration) @is.variadic))
  @definition
(optional_parameter_declaration) @optional
(function_declarator
  declarator: (_) @name.declarator
  parameters: (parameter_list (parameter_declaration !declarator) @optional @is.void)
  (#eq? @optional "void")) @definition
(optional_parameter_declaration type: (_) @declared declarator: (_) @name.declarator) @definition.parameter
(for_range_loop type: (_) @declared declarator: (_) @name.declarator @definition.variable) @scope
(declaration
  type: (placeholder_type_specifier)
  declarator: (init_declarator declarator: (_) @name.declarator value: (_) @value)) @definition

(lambda_expression) @scope.closure
(catch_clause) @scope

(call_expression function: (_) @callee arguments: (_) @arguments) @call
(new_expression type: (_) @callee arguments: (_)? @arguments) @new
(qualified_identifier
  name: (template_type name: (_) @_pointer arguments: (_ . (type_descriptor type: (_) @inner)))
  (#any-of? @_pointer "unique_ptr" "shared_ptr")) @wrapper
(qualified_identifier scope: (_) @receiver name: (_) @name) @member
(template_type
  name: (_) @_pointer arguments: (_ . (type_descriptor type: (_) @inner))
  (#any-of? @_pointer "unique_ptr" "shared_ptr")) @wrapper
(template_type name: (_) @inner) @wrapper
(template_function name: (_) @inner) @wrapper
(template_method name: (_) @inner) @wrapper

[(for_range_loop) (catch_clause)] @branch
