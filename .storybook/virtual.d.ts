declare module 'virtual:prop-docs'
