// The rank modulo 2^31 - 1 of an SMS file, by LinBox's sparse elimination.
#include <fstream>
#include <givaro/modular.h>
#include <iostream>
#include <linbox/matrix/sparse-matrix.h>
#include <linbox/solutions/rank.h>

int main(int, char** argv) {
  using Field = Givaro::Modular<int64_t>;
  Field field(2147483647);
  std::ifstream file(argv[1]);
  LinBox::MatrixStream<Field> stream(field, file);
  LinBox::SparseMatrix<Field, LinBox::SparseMatrixFormat::SparseSeq> matrix(stream);
  size_t rank;
  LinBox::rankInPlace(rank, matrix, LinBox::Method::SparseElimination());
  std::cout << "rank=" << rank << "\n";
}
