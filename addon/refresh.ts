// What the modules that Vite's dev server compiles call, and no build has. It is not public.
export { HotModule } from './-private/refresh/module';
