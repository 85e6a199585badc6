import { useState, type ReactNode } from 'react';
import { Pagination } from './pagination.js';

export default function Demo(): ReactNode {
  const [page, setPage] = useState(5);
  return <Pagination page={page} pageCount={20} setPage={setPage} />;
}
