export const Layout = ({ children }: { children: React.ReactNode }): JSX.Element => <main>{children}</main>;
