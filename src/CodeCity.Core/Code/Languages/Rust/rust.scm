[(line_comment) (block_comment)] @comment

; Imports

(mod_item name: (_) @source !body) @import @is.mod
((attribute_item (attribute (identifier) @_path value: (string_literal) @source))
  . (attribute_item)* . (mod_item name: (_) @alias !body) @import @is.mod
  (#eq? @_path "path"))
((attribute_item) @_attribute . (attribute_item)* . (mod_item) @is.macros (#eq? @_attribute "#[macro_use]"))
((attribute_item) @_attribute . (attribute_item)* . (macro_definition) @is.exported
  (#any-of? @_attribute "#[macro_export]" "#[macro_export(local_inner_macros)]"))
; Macros such as cfg_if! pass module declarations through.
(token_tree "mod" . (identifier) @source @import @is.mod . ";")
(macro_invocation
  macro: (identifier) @_include (token_tree . (string_literal) @source .)
  (#any-of? @_include "include" "include_str" "include_bytes")) @import @is.include
(extern_crate_declaration name: (_) @source alias: (_)? @alias) @import @is.crate

(use_declaration argument: [(identifier) (scoped_identifier)] @source @import)
(use_list [(identifier) (scoped_identifier) (self) (super)] @source @import)
(use_as_clause path: (_) @source alias: (_) @alias) @import
(use_wildcard) @source @import @is.wildcard
(scoped_use_list path: (_) @prefix) @group
(use_declaration (visibility_modifier)) @within.public

; What is compiled for tests alone

((attribute_item) @_attribute . [(attribute_item) (line_comment)]*
  . [(mod_item) @is.test (function_item) @is.test (impl_item) @is.test (struct_item) @is.test (enum_item) @is.test
    (trait_item) @is.test (type_item) @is.test (const_item) @is.test (use_declaration) @within.test]
  (#any-of? @_attribute "#[cfg(test)]" "#[test]"))
((attribute_item) @_attribute . (attribute_item)*
  . [(mod_item) @is.test (function_item) @is.test (impl_item) @is.test (use_declaration) @within.test]
  (#starts-with? @_attribute "#[cfg(all(test,"))

; Items

(mod_item name: (_) @name body: (_)) @definition.module
(struct_item name: (_) @name) @definition.struct
(union_item name: (_) @name) @definition.struct
(enum_item name: (_) @name) @definition.enum
(trait_item name: (_) @name) @definition.interface
(trait_item bounds: (trait_bounds [(type_identifier) (scoped_type_identifier) (generic_type)] @base))
(impl_item type: (_) @name @owner) @definition.extension
(impl_item trait: (_) @base.implements)
(type_item name: (_) @name type: (_) @declared) @definition.type
(associated_type name: (_) @name) @definition.type
(type_parameter name: (_) @name @definition.type-parameter bounds: (trait_bounds . (_) @declared)?)
(enum_variant name: (_) @name) @definition.constant @is.self
(field_declaration name: (_) @name type: (_) @declared) @definition.field
(const_item name: (_) @name type: (_) @declared) @definition.constant
(static_item name: (_) @name type: (_) @declared) @definition.constant
(macro_definition name: (_) @name) @definition.macro

(impl_item body: (declaration_list (function_item name: (_) @name) @definition.method))
(trait_item body: (declaration_list (function_item name: (_) @name) @definition.method))
(trait_item body: (declaration_list (function_signature_item name: (_) @name) @definition.method))
(function_item name: (_) @name return_type: (_)? @declared) @definition.function
(function_signature_item name: (_) @name return_type: (_)? @declared) @definition.function @is.declaration

(function_item (visibility_modifier)) @is.public
(struct_item (visibility_modifier)) @is.public
(enum_item (visibility_modifier)) @is.public
(trait_item (visibility_modifier)) @is.public
(type_item (visibility_modifier)) @is.public
(const_item (visibility_modifier)) @is.public
(static_item (visibility_modifier)) @is.public
(union_item (visibility_modifier)) @is.public
(mod_item (visibility_modifier)) @is.public

; Parameters and locals. A `let` exists only after its end, and hides an earlier one.

(self_parameter (self) @name) @definition.parameter @is.self
(parameter pattern: [(identifier) (self)] @name type: (_) @declared) @definition.parameter
(closure_parameters (identifier) @name @definition.parameter)
(let_declaration pattern: (identifier) @name type: (_)? @declared value: (_)? @value) @definition.variable @is.ordered
(let_declaration
  pattern: (tuple_struct_pattern type: (_) @_some (identifier) @name) value: (_) @value
  (#any-of? @_some "Some" "Ok")) @definition.variable @is.ordered @is.element
(let_condition
  pattern: (tuple_struct_pattern type: (_) @_some (identifier) @name) value: (_) @value
  (#any-of? @_some "Some" "Ok")) @definition.variable @is.ordered @is.element
(for_expression pattern: (identifier) @name value: (_) @value @definition.variable) @is.ordered @is.element
(tuple_struct_pattern type: (_) (identifier) @name @definition.variable @is.ordered)
(tuple_pattern (identifier) @name @definition.variable @is.ordered)
(slice_pattern (identifier) @name @definition.variable @is.ordered)
(ref_pattern (identifier) @name @definition.variable @is.ordered)
(mut_pattern (identifier) @name @definition.variable @is.ordered)
(reference_pattern (identifier) @name @definition.variable @is.ordered)
(match_pattern . (identifier) @name @definition.variable @is.ordered)
(field_pattern [(shorthand_field_identifier) (identifier)] @name @definition.variable @is.ordered)

[(block) (match_arm) (for_expression) (if_expression) (while_expression)] @scope
(closure_expression) @scope.closure
(enum_variant body: (_) @scope)

; Uses. A macro is told from a function by having no count of arguments.

(call_expression function: (_) @callee arguments: (_) @arguments) @call
(macro_invocation macro: (_) @callee) @call
(struct_expression name: (_) @callee) @new
(field_expression value: (_) @receiver field: (_) @name) @member
(index_expression . (_) @receiver "[" @name) @member
(try_expression (_) @receiver "?" @name) @member
(scoped_identifier path: (_)? @receiver.path name: (_) @name) @member
(scoped_type_identifier path: (_)? @receiver.path name: (_) @name) @member @type
(array_type "[" @name) @member
(array_type element: (_) @argument) @generic
(generic_type type: (_) @inner) @wrapper
(generic_type type_arguments: (type_arguments [
  (type_identifier) (scoped_type_identifier) (generic_type) (reference_type) (dynamic_type) (array_type)
  (primitive_type) (tuple_type) (unit_type)] @argument)) @generic
(generic_type_with_turbofish type: (_) @inner) @wrapper
(generic_function function: (_) @inner) @wrapper
(reference_type type: (_) @inner) @wrapper
(dynamic_type trait: (_) @inner) @wrapper
(abstract_type trait: (_) @inner) @wrapper
(bracketed_type (qualified_type alias: (_) @inner)) @wrapper
(reference_expression value: (_) @inner) @wrapper
(await_expression . (_) @inner) @wrapper
(parenthesized_expression . (_) @inner) @wrapper
(unary_expression "*" (_) @inner) @wrapper

(type_identifier) @type
(arguments [(identifier) (scoped_identifier) (field_expression)] @use)
(binary_expression [(identifier) (scoped_identifier) (field_expression)] @use)
(reference_expression [(identifier) (scoped_identifier) (field_expression)] @use)
(field_initializer value: (_) @use)
(assignment_expression (_) @use)
(match_arm value: (_) @use)
(match_pattern (scoped_identifier) @use)
(or_pattern (scoped_identifier) @use)
(tuple_struct_pattern type: (_) @use)
(block (scoped_identifier) @use)

; Decisions

[(if_expression) (for_expression) (while_expression) (loop_expression)] @branch
(binary_expression operator: ["&&" "||"] @branch)
(let_chain "&&" @branch)
(match_arm pattern: (_) @branch (#not-eq? @branch "_"))
