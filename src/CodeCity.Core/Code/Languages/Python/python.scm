; Where two patterns define one name, the earlier one gives its kind.

(comment) @comment
(expression_statement . (string) .) @comment

; Imports

(import_statement name: (dotted_name) @source) @import
(import_statement name: (aliased_import name: (_) @source alias: (_) @alias)) @import
(import_from_statement module_name: (_) @source name: (dotted_name) @imported) @import
(import_from_statement module_name: (_) @source name: (aliased_import name: (_) @imported alias: (_) @alias)) @import
(import_from_statement module_name: (_) @source (wildcard_import)) @import @is.wildcard
(call
  function: [(identifier) @_loader (attribute attribute: (_) @_loader)]
  arguments: (argument_list . (_) @source)
  (#any-of? @_loader "import_module" "__import__")) @import @is.dynamic
(call
  function: [(identifier) @_loader (attribute attribute: (_) @_loader)]
  arguments: (argument_list . (_) @source . [(identifier) @_anchor (keyword_argument value: (identifier) @_anchor)])
  (#eq? @_loader "import_module") (#eq? @_anchor "__package__")) @import @is.from-package
(call
  function: [(identifier) @_loader (attribute attribute: (_) @_loader)]
  arguments: (argument_list . (_) @source . [(identifier) @_anchor (keyword_argument value: (identifier) @_anchor)])
  (#eq? @_loader "import_module") (#eq? @_anchor "__name__")) @import @is.from-module
(if_statement
  condition: [(identifier) @_flag (attribute attribute: (_) @_flag)]
  consequence: (_) @within.type
  (#eq? @_flag "TYPE_CHECKING"))
(if_statement
  condition: (comparison_operator . (identifier) @_name "==" (string (string_content) @_value) .)
  consequence: (_) @within.script
  (#eq? @_name "__name__") (#eq? @_value "__main__"))
(comparison_operator
  . (identifier) @_name "==" (string (string_content) @note.entry) .
  (#eq? @_name "__name__") (#eq? @note.entry "__main__"))
(comparison_operator
  . (string (string_content) @note.entry) "==" (identifier) @_name .
  (#eq? @_name "__name__") (#eq? @note.entry "__main__"))

; Functions and classes

(class_definition name: (_) @name) @definition.class
(class_definition superclasses: (argument_list [(identifier) (attribute) (subscript)] @base))
(function_definition name: (_) @name (#eq? @name "__init__")) @definition.constructor
(class_definition
  body: (block [
    (function_definition name: (_) @name) @definition.method
    (decorated_definition definition: (function_definition name: (_) @name) @definition.method)]))
(function_definition name: (_) @name return_type: (_)? @declared) @definition.function
(decorated_definition
  (decorator [(identifier) @_name (attribute attribute: (_) @_name)])
  definition: (_) @is.declaration
  (#eq? @_name "overload"))
(decorated_definition
  (decorator [(identifier) @_name (attribute attribute: (_) @_name)])
  definition: (_) @is.accessor
  (#any-of? @_name "property" "cached_property" "setter"))

; Values

(class_definition body: (block (expression_statement (assignment left: (identifier) @name) @definition.field)))
(assignment left: (identifier) @name type: (_)? @declared @is.typed right: (_)? @value) @definition.variable
(assignment
  left: (attribute object: (identifier) @_self attribute: (_) @name)
  type: (_)? @declared @is.typed
  right: (_)? @value
  (#eq? @_self "self")) @definition.field @is.member
(parameters (identifier) @name @definition.parameter)
(lambda_parameters (identifier) @name @definition.parameter)
(default_parameter name: (identifier) @name) @definition.parameter
(typed_parameter (identifier) @name type: (_) @declared) @definition.parameter
(typed_default_parameter name: (_) @name type: (_) @declared) @definition.parameter
(list_splat_pattern (identifier) @name @definition.variable)
(dictionary_splat_pattern (identifier) @name @definition.variable)
(pattern_list (identifier) @name @definition.variable)
(tuple_pattern (identifier) @name @definition.variable)
(list_pattern (identifier) @name @definition.variable)
(for_statement left: (identifier) @name @definition.variable)
(for_in_clause left: (identifier) @name @definition.variable)
(as_pattern_target (identifier) @name @definition.variable)
(named_expression name: (_) @name value: (_) @value) @definition.variable

(lambda) @scope.closure
[(list_comprehension) (set_comprehension) (dictionary_comprehension) (generator_expression)] @scope

; Uses

(attribute object: (_) @receiver attribute: (_) @name) @member
(call function: (_) @callee) @call
(decorator [(identifier) (attribute)] @callee) @call
(type [(identifier) (attribute)] @type)
(type (string . (string_start) . (string_content) @inner . (string_end))) @wrapper
(type (binary_operator left: (_) @inner right: (none))) @wrapper
(type (binary_operator left: (none) right: (_) @inner)) @wrapper
(type (generic_type (identifier) @_name (type_parameter (type) @inner)) (#eq? @_name "Optional")) @wrapper
(class_definition superclasses: (argument_list (subscript value: (_) @inner) @wrapper))
(generic_type . (identifier) @inner) @wrapper
(parenthesized_expression . (_) @inner .) @wrapper
(await (_) @inner) @wrapper

; Decisions

[
  (if_statement) (elif_clause) (for_statement) (while_statement) (except_clause) (case_clause)
  (conditional_expression) (boolean_operator) (for_in_clause) (if_clause)
] @branch
