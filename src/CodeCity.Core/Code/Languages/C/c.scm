; What C and C++ share. Where two patterns define one name, the earlier one gives its kind.

(comment) @comment

(preproc_include path: (_) @source) @import
(preproc_if condition: (number_literal) @_never (preproc_include) @is.disabled (#eq? @_never "0"))

(preproc_function_def name: (_) @name) @definition.macro

; A declarator lies inside the pointers of the type that it declares. These wrappers lead from it to its name.
(pointer_declarator declarator: (_) @inner) @wrapper
(array_declarator declarator: (_) @inner) @wrapper
(init_declarator declarator: (_) @inner) @wrapper
(parenthesized_declarator (_) @inner .) @wrapper
(function_declarator declarator: (_) @inner) @wrapper

(function_definition type: (_)? @declared declarator: (_) @name.declarator) @definition.function
(function_definition
  declarator: (function_declarator declarator: (identifier) @note.entry)
  (#any-of? @note.entry "main" "wmain" "WinMain" "wWinMain"))
(function_definition (storage_class_specifier) @_storage (#eq? @_storage "static")) @is.internal
(declaration (storage_class_specifier) @_storage (#eq? @_storage "static")) @is.internal
(declaration
  declarator: [
    (function_declarator declarator: (identifier) @name)
    (pointer_declarator declarator: (function_declarator declarator: (identifier) @name))
    (pointer_declarator
      declarator: (pointer_declarator declarator: (function_declarator declarator: (identifier) @name)))
  ]) @definition.function @is.declaration

(struct_specifier name: (type_identifier) @name body: (_)) @definition.struct
(union_specifier name: (type_identifier) @name body: (_)) @definition.struct
(enum_specifier name: (type_identifier) @name body: (_)) @definition.enum
(type_definition
  type: [
    (struct_specifier !name body: (_)) @definition.struct
    (union_specifier !name body: (_)) @definition.struct
    (enum_specifier !name body: (_)) @definition.enum]
  declarator: (type_identifier) @name)
(type_definition type: (_) @declared declarator: (_) @name.declarator) @definition.type

(field_declaration type: (_) @declared declarator: (_) @name.declarator) @definition.field
(declaration type: (_) @declared declarator: (_) @name.declarator) @definition.variable
(parameter_declaration type: (_) @declared declarator: (_) @name.declarator) @definition.parameter

[(compound_statement) (for_statement)] @scope

(call_expression function: (_) @callee) @call
(field_expression argument: (_) @receiver field: (_) @name) @member
(struct_specifier name: (_) @inner) @wrapper
(union_specifier name: (_) @inner) @wrapper
(parenthesized_expression . (_) @inner .) @wrapper
(pointer_expression argument: (_) @inner) @wrapper
(cast_expression type: (type_descriptor type: (_) @inner.type)) @wrapper

[(if_statement) (for_statement) (while_statement) (do_statement) (conditional_expression)] @branch
(case_statement value: (_)) @branch
(binary_expression operator: ["&&" "||"] @branch)
