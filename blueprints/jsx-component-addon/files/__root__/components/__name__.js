export { default } from '<%= specifier %>';
