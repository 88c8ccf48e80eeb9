; What TypeScript adds.

(import_statement ["type" "typeof"] source: (string) @source) @import @is.type
(export_statement "type" source: (string) @source) @import @is.type
; The grammar does not know `export type *`.
(export_statement (ERROR) @_word source: (string) @source (#eq? @_word "type")) @import @is.type
(import_specifier ["type" "typeof"]) @is.type
(export_specifier "type") @is.type
(import_require_clause (identifier) @alias source: (string) @source) @import @is.require
((comment) @source @import @is.type (#starts-with? @source "/// <reference path="))
[(type_annotation) (type_alias_declaration) (type_arguments) (type_query)] @within.type
(export_statement (ambient_declaration (_) @is.exported))

(abstract_class_declaration name: (_) @name) @definition.class
(interface_declaration name: (_) @name) @definition.interface
(enum_declaration name: (_) @name) @definition.enum
(type_alias_declaration name: (_) @name value: (_) @declared) @definition.type
(internal_module name: (_) @name body: (_) @body) @definition.namespace
(module name: (_) @name body: (_) @body) @definition.namespace
(type_parameter name: (_) @name constraint: (constraint (_) @declared)?) @definition.type-parameter

(extends_clause value: (_) @base)
(extends_type_clause type: (_) @base)
(implements_clause (_) @base.implements)
(type_alias_declaration value: (intersection_type (_) @base))

(function_signature name: (_) @name) @definition.function @is.declaration
(method_signature name: (_) @name (#eq? @name "constructor")) @definition.constructor
(method_signature name: (_) @name return_type: (_)? @declared) @definition.method @is.declaration
(abstract_method_signature name: (_) @name return_type: (_)? @declared) @definition.method @is.declaration
(function_declaration name: (_) @name return_type: (_) @declared) @definition
(method_definition name: (_) @name return_type: (_) @declared) @definition
(variable_declarator name: (identifier) @name value: (arrow_function return_type: (_) @declared)) @definition

(public_field_definition name: (_) @name value: [(arrow_function) (function_expression)] @definition.method)
(public_field_definition
  "static"? @is.static name: (_) @name type: (_)? @declared @is.typed value: (_)? @value) @definition.field
(property_signature name: (_) @name type: (_)? @declared) @definition.field
(variable_declarator name: (identifier) @name type: (_) @declared @is.typed) @definition
(required_parameter
  [(accessibility_modifier) "readonly"] pattern: (identifier) @name type: (_)? @declared) @definition.field @is.member
(required_parameter pattern: (identifier) @name type: (_)? @declared) @definition.parameter
(optional_parameter pattern: (identifier) @name type: (_)? @declared) @definition.parameter

; The names inside a type that is written in place are no names of the code around it.
[(function_type) (constructor_type) (call_signature) (construct_signature)] @scope
(object_type) @scope
(type_alias_declaration name: (_) @name value: (object_type) @body) @definition

(type_identifier) @type
(nested_type_identifier module: (_) @receiver name: (_) @name) @member @type
(nested_identifier object: (_) @receiver property: (_) @name) @member
(type_annotation (_) @inner) @wrapper
(generic_type name: (_) @inner) @wrapper
(union_type . (_) @inner . (literal_type [(null) (undefined)]) .) @wrapper
(non_null_expression (_) @inner) @wrapper
(satisfies_expression . (_) @inner) @wrapper
(as_expression (_) @inner.type .) @wrapper
