export default async function Booked({ searchParams }: { searchParams: Promise<object> }) {
  return <pre id="booked">{JSON.stringify(await searchParams)}</pre>;
}
