// Reads f9's answers as the file's own comment lays them out, and prints each row.
module bench;
  reg [63:0] vectors[0:`LAST];
  integer at, row, length, word;

  initial begin
    $readmemh(`FILE, vectors);
    at = 1;
    for (row = 0; row < vectors[0]; row = row + 1) begin
      length = vectors[at+5];
      $write("key=%h%h count=%h fresh=%h direction=%0d length=%0d data=", vectors[at], vectors[at+1],
             vectors[at+2][31:0], vectors[at+3][31:0], vectors[at+4], length);
      at = at + 6;
      for (word = 0; word < (length + 63) / 64; word = word + 1) $write("%h", vectors[at+word]);
      at = at + word;
      $display(" mac=%h", vectors[at][31:0]);
      at = at + 1;
    end
  end
endmodule
