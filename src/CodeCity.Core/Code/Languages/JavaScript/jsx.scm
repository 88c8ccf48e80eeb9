; An element calls its component. One in lower case is the platform's own.

(jsx_opening_element name: [(identifier) @_tag (member_expression)] @callee (#capitalized? @_tag)) @call
(jsx_self_closing_element name: [(identifier) @_tag (member_expression)] @callee (#capitalized? @_tag)) @call
