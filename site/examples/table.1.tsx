// Native rows and cells. A cell that needs more is a Box.
import { Box, Table } from 'sheer-ui';

export default function Example() {
  return (
    <Table>
      <thead>
        <tr>
          <th scope="col">Project</th>
          <Box as="th" scope="col" textAlign="end">
            Amount
          </Box>
        </tr>
      </thead>
      <tbody>
        {Object.entries({ 'Brand refresh': '$8,400', 'Icon library': '$4,750' }).map(
          ([project, amount]) => (
            <tr key={project}>
              <td>{project}</td>
              <Box as="td" textAlign="end">
                {amount}
              </Box>
            </tr>
          ),
        )}
      </tbody>
    </Table>
  );
}
