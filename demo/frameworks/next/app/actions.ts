'use server';

import { redirect } from 'next/navigation';

export async function book(data: FormData) {
  const entries = ['arrive', 'leave', 'due'].map((name) => [name, data.getAll(name).join()]);
  redirect(`/booked?${new URLSearchParams(entries)}`);
}
