/** Written during the build, by lib/with-listings.js. */
declare const listings: Record<string, { source: string; kind: 'hbs' | 'module'; handlebars: string }>;

export default listings;
