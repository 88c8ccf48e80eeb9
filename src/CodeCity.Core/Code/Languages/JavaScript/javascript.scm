; What the JavaScript grammar spells differently from TypeScript's.

(class_heritage (_) @base)
(formal_parameters (identifier) @name @definition.parameter)
(field_definition property: (_) @name value: [(arrow_function) (function_expression)] @definition.method)
(field_definition "static"? @is.static property: (_) @name value: (_)? @value) @definition.field
