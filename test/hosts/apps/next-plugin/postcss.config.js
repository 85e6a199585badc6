export default { plugins: process.env.TAILWIND_LOADER ? {} : { '@tailwindcss/postcss': {} } };
