import 'day-picker-element/reserve.css';
import type { ReactNode } from 'react';

export const metadata = { title: 'Booking', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en-US">
      <body style={{ fontFamily: 'sans-serif' }}>{children}</body>
    </html>
  );
}
